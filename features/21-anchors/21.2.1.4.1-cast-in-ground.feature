Feature: Mass anchors cast in the ground (21.2.1.4.1, 21.2.1.4.2, E6)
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

  Scenario: The two moments
    Then anchor.buried_overturning_resistance is 23719 lb*ft
    And anchor.buried_overturning_moment[tension] is 13995 lb*ft
    And anchor.buried_overturning_moment[compression] is 1005 lb*ft
    And anchor.buried_overturning_resistance is governed by Eq. 21.2.1.4.2a
    And anchor.overturning cites 21.2.1.4.1

  Scenario Outline: Overturning, either side of the limit
    Given the facts:
      | design.method | <method>  |
      | brace.tension | <tension> |
    Then anchor.overturning is <ratio>
    And the check anchor.overturning is governed by the case "<case>"
    And the check anchor.overturning is <status>

    Examples:
      | method | tension | ratio  | case    | status |
      | ASD    | 5630 lb | 0.9966 | tension | pass   |
      | ASD    | 5660 lb | 1.002  | tension | fail   |
      | LRFD   | 7270 lb | 0.9976 | tension | pass   |
      | LRFD   | 7300 lb | 1.002  | tension | fail   |

  Scenario Outline: Either sense governs, wherever the brace meets the block
    Given the facts:
      | brace.tension            | <tension>     |
      | brace.compression        | <compression> |
      | brace.angle              | <angle>       |
      | anchor.attachment_offset | <offset>      |
    Then anchor.overturning is <ratio>
    And the check anchor.overturning is governed by the case "<case>"
    And the check anchor.overturning is <status>

    Examples:
      | tension | compression | angle  | offset | ratio  | case        | status |
      | 5000 lb | 5000 lb     | 60 deg | 0 ft   | 0.4743 | tension     | pass   |
      | 5000 lb | 5000 lb     | 60 deg | 3 ft   | 1.296  | tension     | fail   |
      | 500 lb  | 5000 lb     | 30 deg | 3 ft   | 0.8215 | compression | pass   |
      | 500 lb  | 5000 lb     | 30 deg | 1 ft   | 0.5053 | compression | pass   |
      | 500 lb  | 7000 lb     | 30 deg | 3 ft   | 1.15   | compression | fail   |

  Scenario Outline: A block that is not a cube
    Given the facts:
      | anchor.length | <length> |
      | anchor.width  | <width>  |
      | anchor.height | <height> |
      | anchor.weight | <weight> |
    Then anchor.overturning is <ratio>
    And the check anchor.overturning is governed by the case "<case>"
    And the check anchor.overturning is <status>

    Examples:
      | length | width | height | weight  | ratio | case    | status |
      | 4 ft   | 3 ft  | 2 ft   | 3600 lb | 1.723 | tension | fail   |
      | 2 ft   | 3 ft  | 4 ft   | 3600 lb | 0.435 | tension | pass   |
      | 3 ft   | 4 ft  | 2 ft   | 3600 lb | 1.58  | tension | fail   |

  Scenario Outline: Uplift, either side of the limit
    Given the facts:
      | design.method | <method>  |
      | brace.tension | <tension> |
    Then anchor.uplift is <ratio>
    And the check anchor.uplift is governed by the case "<case>"
    And the check anchor.uplift is <status>
    And anchor.uplift cites amendment E6

    Examples:
      | method | tension | ratio  | case    | status |
      | ASD    | 3100 lb | 0.9943 | tension | pass   |
      | ASD    | 3130 lb | 1.004  | tension | fail   |
      | LRFD   | 4010 lb | 0.9971 | tension | pass   |
      | LRFD   | 4040 lb | 1.005  | tension | fail   |

  Scenario Outline: A push does not lift
    Given the facts:
      | brace.tension     | <tension>     |
      | brace.compression | <compression> |
    Then anchor.uplift is <ratio>
    And the check anchor.uplift is governed by the case "<case>"
    And the check anchor.uplift is <status>

    Examples:
      | tension | compression | ratio  | case    | status |
      | 1000 lb | 9000 lb     | 0.3208 | tension | pass   |

  Scenario Outline: Sliding, either side of the limit
    Given the facts:
      | design.method | <method>  |
      | brace.tension | <tension> |
    Then anchor.sliding is <ratio>
    And the check anchor.sliding is governed by the case "<case>"
    And the check anchor.sliding is <status>
    And anchor.sliding cites amendment E6

    Examples:
      | method | tension  | ratio  | case    | status |
      | ASD    | 22620 lb | 0.9994 | tension | pass   |
      | ASD    | 22650 lb | 1.001  | tension | fail   |
      | LRFD   | 29180 lb | 0.9994 | tension | pass   |
      | LRFD   | 29210 lb | 1      | tension | fail   |

  Scenario Outline: Sliding under a push
    Given the facts:
      | brace.tension     | <tension>     |
      | brace.compression | <compression> |
      | brace.angle       | <angle>       |
    Then anchor.sliding is <ratio>
    And the check anchor.sliding is governed by the case "<case>"
    And the check anchor.sliding is <status>

    Examples:
      | tension | compression | angle  | ratio  | case        | status |
      | 500 lb  | 9000 lb     | 20 deg | 0.6285 | compression | pass   |
      | 500 lb  | 16000 lb    | 20 deg | 1.061  | compression | fail   |

  Scenario: Friction under the base is never negative
    Then anchor.buried_sliding_resistance[tension] is 16976 lb
    And anchor.buried_sliding_resistance[compression] is 20747 lb

  Scenario: A lighter pull passes, with no checks out of plane
    Given brace.tension is "3000 lb"
    Then the verdict is pass
    And the check anchor.overturning_across is not applicable
    And the check anchor.sliding_across is not applicable

  Scenario: A block in clay
    Given the facts:
      | soil.kind      | cohesive   |
      | anchor.surface | stiff clay |
    And soil.friction_angle is not given
    And soil.unit_weight is not given
    Then anchor.overturning is 1.756
    And anchor.sliding is 0.6381

  Scenario: A friction factor in place of the surface
    Given the edition "draft-as-printed"
    And anchor.surface is not given
    And anchor.friction_factor is "0.45"
    Then anchor.overturning is 0.8851
    And the verdict is pass
    And the job has a note containing "not held against"

  Scenario: A brace beyond the block never passes
    Given the edition "draft-as-printed"
    And anchor.attachment_offset is "37 in"
    Then the check anchor.overturning is undetermined
    And the verdict is incomplete

  Scenario: Weak soil needs an attestation here too
    Given the edition "draft-as-printed"
    And soil.weak is "yes"
    Then the check anchor.bearing is needs_attestation
    And the verdict is incomplete

  Scenario Outline: A missing fact is asked for
    Given <fact> is not given
    Then anchor.overturning asks for <fact>

    Examples:
      | fact                |
      | design.method       |
      | brace.tension       |
      | brace.compression   |
      | brace.angle         |
      | anchor.kind         |
      | anchor.weight       |
      | anchor.length       |
      | anchor.width        |
      | anchor.height       |
      | anchor.surface      |
      | soil.kind           |
      | soil.friction_angle |
      | soil.unit_weight    |

  Scenario: The same block in metric units
    Given the facts:
      | brace.tension     | 22.2411 kN     |
      | brace.compression | 22.2411 kN     |
      | anchor.kind       | cast in ground |
      | anchor.weight     | 1837.05 kg     |
      | anchor.length     | 0.9144 m       |
      | anchor.width      | 914.4 mm       |
      | anchor.height     | 91.44 cm       |
      | soil.unit_weight  | 1762.03 kg/m^3 |
    Then anchor.uplift is 1.604
    And anchor.overturning is 0.8851
    And anchor.sliding is 0.2209

  Scenario: A steep pull on the front edge lifts that edge
    Given the facts:
      | brace.tension            | 1820 lb    |
      | brace.compression        | 500 lb     |
      | brace.angle              | 80 deg     |
      | anchor.weight            | 2700 lb    |
      | anchor.length            | 6 ft       |
      | anchor.height            | 1 ft       |
      | anchor.attachment_offset | 0 ft       |
      | anchor.surface           | stiff clay |
      | soil.kind                | cohesive   |
    Then the check anchor.uplift passes
    And the check anchor.overturning passes
    And the check anchor.sliding passes
    And the check anchor.edge_uplift has a demand of 10438 lb*ft
    And the check anchor.edge_uplift has a capacity of 5400 lb*ft
    And anchor.edge_uplift cites amendment E6
    And the verdict is fail
    Given brace.tension is "940 lb"
    Then the check anchor.edge_uplift passes
    Given anchor.attachment_offset is "3 ft"
    Then the check anchor.edge_uplift is not applicable

  Scenario Outline: A block cast in clay does not get the resistance of sand
    Given anchor.surface is "<surface>"
    Then the check anchor.overturning is undetermined
    And anchor.passive_resistance has a note containing "names a clay"

    Examples:
      | surface    |
      | hard clay  |
      | stiff clay |

  Scenario: A block on the surface has neither moment
    Given anchor.kind is "surface"
    Then anchor.buried_overturning_resistance is not applicable
    And anchor.buried_overturning_moment[tension] is not applicable
