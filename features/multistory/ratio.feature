Feature: Load sharing from the counts alone (Multistory 1)

  Scenario Outline: The greatest slab load from slab weight alone
    Given the facts:
      | shoring.floors          | 12         |
      | shoring.shored_levels   | <shored>   |
      | shoring.reshored_levels | <reshored> |
    Then shoring.peak_self_weight_ratio is <ratio> within 0.001%
    And shoring.peak_self_weight_ratio has a note containing "guidance, not provisions of the draft"

    Examples:
      | shored | reshored | ratio   |
      | 1      | 0        | 2       |
      | 2      | 0        | 2.25    |
      | 3      | 0        | 2.37037 |
      | 1      | 3        | 1.25    |

  Scenario: A slab with no schedule is not asked for one
    Given the job "../../examples/handbook-slab.toml"
    Then shores.load is 3875 lb
    And the check shoring.slab_strength is not applicable
    And the check shoring.sequence is not applicable
    And the check stringers.through_bearing is not applicable
    And the check reshores.axial is not applicable
    And the check reshores.bearing is not applicable
    And reshores.load is not applicable
    And young_slab.gain[1 down, casting] is not applicable
    And the job has no note containing "multistory"

  Scenario: Reshores with no schedule have no load yet
    Given the job "../../examples/handbook-slab.toml"
    And the facts:
      | reshores.size        | 4x4  |
      | reshores.spacing     | 5 ft |
      | reshores.row_spacing | 5 ft |
    Then reshores.axial asks for shoring.floors, shoring.shored_levels and shoring.reshored_levels

  Scenario: A wall is told that its schedule is not checked
    Given the job "../../examples/handbook-wall.toml"
    And shoring.floors is "3"
    Then the job has a note containing "they belong to a slab form"
    And shoring.slab_weight is not applicable

  Scenario: The 2001 guide is silent on a schedule
    Given the edition "aci347-01"
    And shoring.floors is "3"
    Then the check reserved:6 is undetermined
