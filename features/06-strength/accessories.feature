Feature: Design strength of ties and other accessories (6.3.2)
  The safety factors are those of thesis Table 7.2, and the resistance factor that of thesis Figure 7.7.

  Scenario Outline: Each accessory has its factor
    Given the facts:
      | design.method               | <method> |
      | accessory.kind              | <kind>   |
      | accessory.ultimate_strength | 6000 lb  |
      | accessory.load              | 3000 lb  |
    Then accessory.design_strength is <strength>
    And accessory.design_strength is governed by <equation>
    And the check accessory.strength <result>

    Examples:
      | kind                     | method | strength | equation   | result |
      | tie                      | ASD    | 3000 lb  | Eq. 6.1.2b | passes |
      | anchor without live load | ASD    | 3000 lb  | Eq. 6.1.2b | passes |
      | anchor with live load    | ASD    | 2000 lb  | Eq. 6.1.2b | fails  |
      | hanger                   | ASD    | 3000 lb  | Eq. 6.1.2b | passes |
      | insert used as a tie     | ASD    | 3000 lb  | Eq. 6.1.2b | passes |
      | tie                      | LRFD   | 4500 lb  | Eq. 6.1.2a | passes |
      | anchor without live load | LRFD   | 4500 lb  | Eq. 6.1.2a | passes |
      | insert used as a tie     | LRFD   | 4500 lb  | Eq. 6.1.2a | passes |

  Scenario Outline: Two accessories have no resistance factor
    Given the facts:
      | design.method               | LRFD    |
      | accessory.kind              | <kind>  |
      | accessory.ultimate_strength | 6000 lb |
      | accessory.load              | 100 lb  |
    Then the check accessory.strength is undetermined
    And accessory.design_strength has a note containing "has no LRFD factor"

    Examples:
      | kind                  |
      | hanger                |
      | anchor with live load |

  Scenario: A factored load just over the design strength fails
    Given the facts:
      | design.method               | LRFD     |
      | accessory.kind              | form tie |
      | accessory.ultimate_strength | 40 kN    |
      | accessory.load              | 30.01 kN |
    Then the check accessory.strength fails

  Scenario: An anchor has to say whether it carries live load
    Given accessory.kind is "anchor"
    Then the facts are refused, naming accessory.kind

  Scenario: The kind and the method are not assumed
    Given accessory.ultimate_strength is "6000 lb"
    And accessory.load is "100 lb"
    Then accessory.strength asks for accessory.kind and design.method

  Scenario Outline: The ties of a wall form take the factors of a tie
    Given design.method is "<method>"
    And ties.ultimate_strength is "<ultimate>"
    Then ties.design_strength is <strength>

    Examples:
      | method | ultimate | strength |
      | ASD    | 7500 lb  | 3750 lb  |
      | LRFD   | 7500 lb  | 5625 lb  |
      | ASD    | 33.4 kN  | 3754 lb  |

  Scenario: A working load is not an ultimate strength
    Given design.method is "ASD"
    And ties.working_load is "3000 lb"
    Then ties.design_strength asks for ties.ultimate_strength
