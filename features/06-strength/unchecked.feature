Feature: A part or a hazard that no check reads leaves the job incomplete

  Scenario Outline: The job passes until it gives the fact
    Given the job "../../examples/<example>.toml"
    Then the verdict is pass
    Given <fact> is "<value>"
    Then the verdict is incomplete

    Examples:
      | example       | fact                         | value   |
      | handbook-wall | joists.size                  | 2x6     |
      | column        | studs.size                   | 2x4     |
      | rated-wall    | wales.spacing                | 48 in   |
      | handbook-slab | ties.working_load            | 3000 lb |
      | handbook-slab | form.rated_pressure          | 100 psf |
      | handbook-slab | placement.external_vibration | yes     |
      | handbook-slab | osha.tiered_shores           | yes     |

  Scenario: Shores on weak soil need a footing that is checked
    Given the job "../../examples/handbook-slab.toml"
    And soil.weak is "yes"
    Then the verdict is pass
    Given the facts:
      | mudsill.size           | |
      | mudsill.plies          | |
      | mudsill.length         | |
      | soil.allowable_bearing | |
    Then the verdict is incomplete
    Given soil.weak is "no"
    Then the verdict is pass
