Feature: Missing and contradictory facts do not lower the wind (7.3)

  Background:
    Given the facts:
      | form.kind        | slab    |
      | form.height      | 20 ft   |
      | form.thickness   | 8 in    |
      | form.depth       | 12 in   |
      | form.duration    | 2 weeks |
      | wind.basic_speed | 90 mph  |
      | wind.exposure    | C       |
      | wind.accelerated | no      |

  Scenario: The directionality factor needs the kind of form
    Given form.kind is not given
    Then wind.velocity_pressure asks for form.kind

  Scenario: A top below the form's own height earns nothing: 2.01 x (60 / 900)^(2 / 9.5)
    Given form.height is "60 ft"
    And form.top_elevation is "10 ft"
    Then wind.exposure_coefficient is 1.137
    And wind.exposure_coefficient has a note containing "less than the form's own height"

  Scenario Outline: A form that stands over 273 days meets the hurricane season
    Given the facts:
      | wind.basic_speed       | 140 mph    |
      | wind.hurricane_region  | yes        |
      | wind.hurricane_season  | no         |
      | wind.hurricane_bracing | <bracing>  |
      | form.duration          | <duration> |
    Then wind.site_speed is <speed>
    And the check wind.hurricane_plan is <plan>

    Examples:
      | duration | bracing | speed   | plan              |
      | 273 days | no      | 90 mph  | not applicable    |
      | 274 days | no      | 140 mph | not applicable    |
      | 274 days | yes     | 90 mph  | needs attestation |

  Scenario: A speed that looks already reduced is pointed out
    Given wind.basic_speed is "67.5 mph"
    Then wind.design_speed has a note containing "unusually low"

  Scenario: An edge form is at least as high as its slab is thick: 8.942 x 0.85 x 3.6 x 1.5
    Given form.thickness is "18 in"
    And form.edge_height is "6 in"
    Then wind.edge_force is 41.04 plf
    And wind.edge_force has a note containing "lower than the slab is thick"
    And wind.generic_slab_force is not applicable

  Scenario: No wind at all on the shoring has to be attested
    Given wind.shoring_force is "0 plf"
    Then the check wind.shoring_analysis is needs attestation

  Scenario: A given force displaces the members, and the answer says so
    Given wind.shoring_force is "40 plf"
    And wind.member_kind is "single"
    Then wind.overturning_moment[end] has a note containing "its members are not used"

  Scenario: A given coefficient displaces the tables, and the answer says so
    Given wind.member_coefficient is "0.5"
    And wind.repeated_members is "2"
    Then wind.row_coefficient has a note containing "in place of the tables"

  Scenario: A given factor displaces the hill, and the answer says so
    Given wind.topographic_factor is "1.1"
    And hill.height is "100 ft"
    Then wind.velocity_pressure has a note containing "the facts of the hill are not used"
