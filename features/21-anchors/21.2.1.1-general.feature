Feature: Mass anchors: scope and factors (21.2.1.1, 21.2.1.2)
  Expected figures are worked out from the equations of the draft.

  Background:
    Given only section 21 is checked

  Scenario Outline: A wall or column with no anchor is told so
    Given form.kind is "<kind>"
    Then anchor is not described
    And the check anchor.uplift is not applicable
    And the check anchor.overturning is not applicable
    And the check anchor.sliding is not applicable
    And the check anchor.overturning_across is not applicable
    And the check anchor.sliding_across is not applicable
    And the verdict is incomplete

    Examples:
      | kind   |
      | wall   |
      | column |

  Scenario: A brace with no anchor is told so
    Given brace.tension is "800 lb"
    Then anchor is not described
    And the verdict is incomplete

  Scenario: A slab with no anchor has no anchor checks
    Given form.kind is "slab"
    Then the check anchor.uplift is not applicable
    And the check anchor.overturning is not applicable
    And the check anchor.sliding is not applicable
    And the check anchor.overturning_across is not applicable
    And the check anchor.sliding_across is not applicable
    And anchor.passive_resistance is not applicable

  Scenario: Tension is negative and compression positive
    Given the facts:
      | brace.tension     | 800 lb  |
      | brace.compression | 0.5 kip |
    Then anchor.force[tension] is -800 lb
    And anchor.force[compression] is 500 lb

  Scenario Outline: The factors of Table 21.2.1.2
    Given design.method is "<method>"
    Then <name> is <factor>
    And <name> is governed by Table 21.2.1.2

    Examples:
      | method | name                     | factor |
      | ASD    | anchor.safety_factor     | 1.50   |
      | LRFD   | anchor.resistance_factor | 0.860  |

  Scenario: The example of a block on gravel
    Given the job "../../examples/deadman.toml"
    Then the verdict is pass
    And anchor.uplift is 0.2667
    And anchor.overturning is 0.2432
    And anchor.sliding is 0.4423
    And anchor.overturning_across is 0.05405
    And anchor.sliding_across is 0.07371
    And the check anchor.sliding is governed by the case "tension"

  Scenario: The same block fails at 1500 lb
    Given the job "../../examples/deadman.toml"
    And anchor.weight is "1500 lb"
    Then the verdict is fail
    And anchor.sliding is 1.522

  Scenario: The example of a buried block passes as printed
    Given the edition "draft-as-printed"
    And the job "../../examples/buried-block.toml"
    Then the verdict is pass
    And anchor.overturning is 0.8851
    And anchor.overturning cites no amendment
    And the check anchor.uplift is not applicable
    And the check anchor.sliding is not applicable

  Scenario: The example of a buried block lifts out once corrected
    Given the job "../../examples/buried-block.toml"
    Then the verdict is fail
    And anchor.uplift is 1.604
    And anchor.uplift cites amendment E6

  Scenario Outline: A block heavier than its size allows gets a note
    Given the facts:
      | design.method     | ASD       |
      | brace.tension     | 800 lb    |
      | brace.compression | 800 lb    |
      | brace.angle       | 53.13 deg |
      | anchor.kind       | surface   |
      | anchor.weight     | 3600 lb   |
      | anchor.length     | 4 ft      |
      | anchor.width      | 3 ft      |
      | anchor.height     | 2 ft      |
      | anchor.surface    | gravel    |
    And anchor.weight is "<weight>"
    Then the job has <any> note containing "weighs more than a block of its size"

    Examples:
      | weight  | any |
      | 3960 lb | no  |
      | 3961 lb | a   |

  Scenario Outline: Impossible facts are refused
    Given the facts:
      | design.method     | ASD       |
      | brace.tension     | 800 lb    |
      | brace.compression | 800 lb    |
      | brace.angle       | 53.13 deg |
      | anchor.kind       | surface   |
      | anchor.weight     | 3600 lb   |
      | anchor.length     | 4 ft      |
      | anchor.width      | 3 ft      |
      | anchor.height     | 2 ft      |
      | anchor.surface    | gravel    |
    And <fact> is "<value>"
    Then the facts are refused, naming <fact>

    Examples:
      | fact                     | value     |
      | brace.tension            | -800 lb   |
      | brace.compression        | -1 lb     |
      | brace.angle              | 91 deg    |
      | anchor.weight            | 0 lb      |
      | anchor.length            | 4         |
      | anchor.attachment_offset | -1 ft     |
      | anchor.friction_factor   | 1.5       |
      | anchor.surface           | soft clay |
      | anchor.kind              | screw     |
      | soil.friction_angle      | 60 deg    |
