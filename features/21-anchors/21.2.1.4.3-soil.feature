Feature: Soil against a mass anchor (21.2.1.4.3, 21.2.1.4.4)
  Expected figures are worked out from the equations of the draft.

  Background:
    Given only section 21 is checked
    And the facts:
      | design.method       | ASD            |
      | brace.tension       | 5000 lb        |
      | brace.compression   | 5000 lb        |
      | brace.angle         | 60 deg         |
      | anchor.kind         | cast_in_ground |
      | anchor.weight       | 4050 lb        |
      | anchor.length       | 3 ft           |
      | anchor.width        | 3 ft           |
      | anchor.height       | 3 ft           |
      | anchor.surface      | medium sand    |
      | soil.kind           | granular       |
      | soil.friction_angle | 30 deg         |
      | soil.unit_weight    | 110 pcf        |

  Scenario Outline: Granular soil
    Given the facts:
      | anchor.height       | <height> |
      | anchor.width        | <width>  |
      | soil.friction_angle | <angle>  |
      | soil.unit_weight    | <weight> |
    Then anchor.passive_resistance is <passive>
    And anchor.passive_resistance is governed by Eq. 21.2.1.4.3a
    And anchor.passive_resistance has a note containing "not the safe side"
    And anchor.side_friction is <friction>
    And anchor.side_friction is governed by Eq. 21.2.1.4.4

    Examples:
      | height | width | angle  | weight    | passive  | friction |
      | 3 ft   | 3 ft  | 30 deg | 110 pcf   | 16976 lb | 222.8 lb |
      | 3 ft   | 3 ft  | 20 deg | 110 pcf   | 26928 lb | 327.6 lb |
      | 3 ft   | 3 ft  | 40 deg | 110 pcf   | 11680 lb | 145.3 lb |
      | 2 ft   | 4 ft  | 35 deg | 120 pcf   | 6905 lb  | 117.1 lb |
      | 4 ft   | 2 ft  | 35 deg | 100 pcf   | 19762 lb | 195.1 lb |
      | 1 m    | 1.5 m | 32 deg | 18 kN/m^3 | 121.7 kN | 1.867 kN |

  Scenario Outline: No granular soil has an angle under 20 degrees
    Given the edition "draft-as-printed"
    And soil.friction_angle is "<angle>"
    Then anchor.passive_resistance is undetermined
    And the verdict is incomplete

    Examples:
      | angle    |
      | 19.9 deg |
      | 0 deg    |

  Scenario Outline: Cohesive soil needs no angle or unit weight
    Given the facts:
      | soil.kind      | cohesive   |
      | anchor.surface | stiff clay |
    And soil.friction_angle is not given
    And soil.unit_weight is not given
    And the facts:
      | anchor.height | <height> |
      | anchor.width  | <width>  |
    Then anchor.passive_resistance is <passive>
    And anchor.passive_resistance is governed by Eq. 21.2.1.4.3b
    And anchor.passive_resistance has a note containing "200 psf"

    Examples:
      | height | width   | passive  |
      | 3 ft   | 3 ft    | 5877 lb  |
      | 2 ft   | 4 ft    | 4768 lb  |
      | 4 ft   | 2 ft    | 6136 lb  |
      | 1 m    | 1500 mm | 44.17 kN |

  Scenario: Cohesive soil gives no side friction, whatever its angle
    Given the facts:
      | soil.kind           | clay       |
      | anchor.surface      | stiff clay |
      | soil.friction_angle | 0 deg      |
    Then anchor.side_friction is 0 lb
    And anchor.side_friction has a note containing "zero in cohesive soil"

  Scenario: The surface selects the factor for side friction
    Given anchor.surface is "gravel"
    Then anchor.side_friction is 272.2 lb

  Scenario Outline: A row for concrete does not serve in soil
    Given anchor.surface is "<surface>"
    Then the check anchor.overturning is undetermined
    And the check anchor.sliding is undetermined

    Examples:
      | surface               |
      | concrete              |
      | roughened concrete    |
      | cast against concrete |

  Scenario: A factor outside its row never passes
    Given the edition "draft-as-printed"
    And anchor.friction_factor is "0.56"
    Then the check anchor.overturning is undetermined
    And the verdict is incomplete
