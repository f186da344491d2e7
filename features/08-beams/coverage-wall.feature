Feature: Both outcomes of the checks on a wall form's members
  The concrete presses with 720 psf, on studs at 12 in. and wales at 28 in.

  Background:
    Given the job "../../examples/handbook-wall.toml"

  Scenario: The members hold the wind if it presses less than the concrete
    Then the check form.wind_on_members passes
    # A form 6 in. high is built for 145 x 0.5 = 72.5 psf.
    Given form.height is "6 in"
    And wind.rational_pressure is "90 psf"
    Then the check form.wind_on_members has a capacity of 72.5 psf
    And the check form.wind_on_members fails

  Scenario: Rated wales at a tie: 720 x 28 / 12 x 2 = 3360 lb against 2 x 1600
    Given wales.size is not given
    And wales.rated_reaction is "1600 lb"
    Then wales.end_reaction is 1.050
    And the check wales.end_reaction fails

  Scenario: The members of a wall all shape the concrete, and carry no vertical load
    Then studs.shapes_concrete is yes
    And sheathing.area_load is not applicable
    And shores.axial_stress is not applicable

  Scenario: Corner bolts of a column form: 1555 lb against 4500
    Given the job "../jobs/tributary-column.toml"
    Then the check clamps.tension passes
