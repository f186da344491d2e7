Feature: The generic wind force at the ends of a wall
  The handbook's wall is three heights long. By the detailed method, q_z = 0.00256 x 0.85 x 0.85 x 67.5^2 = 8.41 psf,
  and the end braces take 2.2 times a coefficient of 1.375, at 0.55 of the height: 8.41 x 0.85 x 3.025 x 1.1 = 23.8 psf.

  Background:
    Given the job "../../examples/handbook-wall.toml"

  Scenario: The result says where the detailed method would fail what the generic force passes
    # At 6 ft, a brace takes 23.8 x 72 x 6 / 10 = 1028 lb level and lifts 1371 lb. The block resists
    # 0.55 x (3600 - 1371) / 1.5 = 817 lb of sliding.
    Given brace.spacing is "6 ft"
    Then the verdict is pass
    And bracing.detailed_wind_ratio is 1.26 within 1%
    And the job has a note containing "The generic wind force is used"
    Given wind.detailed_method is "yes"
    Then the verdict is fail
    And the job has no note containing "The generic wind force is used"

  Scenario: It says nothing where both pass
    Then the job has no note containing "The generic wind force is used"

  Scenario: A column has no generic force
    Given the job "../jobs/tributary-column.toml"
    Then bracing.detailed_wind_ratio is not applicable
