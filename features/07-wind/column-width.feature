Feature: The wind meets the outside of a column form (Handbook 7.8, 7.8.5)
  The form is 12 ft high under 15 psf, so its moment is 1080 lb ft for each foot of width. The brace meets it 9 ft up,
  from 8 ft out, and takes 1080 / 9 x 12.04 / 8 = 180.6 lb for each foot. The minimum load gives 200.7 lb for each.

  Background:
    Given the job "../jobs/tributary-column.toml"

  Scenario: The members settle the width: 18 + 2 x (0.75 + 1.5 + 3.5) = 29.5 in
    Then form.outside_width is 29.5 in
    And brace.force_from_wind[interior] is 444.0 lb
    And brace.force_from_minimum[interior] is 301.0 lb
    And the check brace.axial has a demand of 444.0 lb
    And the job has no note containing "give form.projection"

  Scenario: Longer yokes make it wider: 32 + 3.5 in
    Given clamps.span is "32 in"
    Then form.outside_width is 35.5 in

  Scenario: Shorter ones do not make it narrower than its members
    Given clamps.span is "23 in"
    Then form.outside_width is 29.5 in

  Scenario: Yokes around a rated form: 28 + 3.5 in
    Given the facts:
      | form.rated_pressure  | 2000 psf |
      | clamps.span          | 28 in    |
      | sheathing.material   |          |
      | sheathing.thickness  |          |
      | sheathing.face_grain |          |
      | sheathing.spans      |          |
    Then form.outside_width is 31.5 in

  Scenario Outline: The job's own figure can only widen it
    Given form.projection is "<projection>"
    Then form.outside_width is <width>

    Examples:
      | projection | width   |
      | 2 in       | 29.5 in |
      | 9 in       | 36 in   |

  Scenario: Two braces on a face share all of it
    Given brace.spacing is "9 in"
    Then brace.force_from_wind[interior] is 222.0 lb

  Scenario: Clamps that are described are asked for their section
    Given clamps.size is not given
    Then form.outside_width asks for clamps.size

  Scenario: Without clamps, the form stands 12 in. beyond each face unless the job says
    Given the facts:
      | clamps.size         | |
      | clamps.spacing      | |
      | clamps.working_load | |
      | clamps.washer       | |
    Then form.outside_width is 42 in
    And form.outside_width assumes form.projection
    And brace.force_from_wind[interior] is 632.2 lb
    And the job has a note containing "give form.projection"
    Given form.projection is "3 in"
    Then brace.force_from_wind[interior] is 361.2 lb
