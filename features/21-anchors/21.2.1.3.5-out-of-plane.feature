Feature: Mass anchors out of the plane of the brace (21.2.1.3.5)
  Expected figures are worked out from the equations of the draft.

  Background:
    Given only section 21 is checked
    And the facts:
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

  Scenario: A tenth of the force acts sideways
    Then the check anchor.sliding_across has a demand of 80.0 lb
    And the check anchor.overturning_across has a demand of 160.0 lb*ft
    And anchor.sliding_across cites 21.2.1.3.5

  Scenario Outline: Overturning, either side of the limit
    Given the facts:
      | design.method | <method> |
      | anchor.weight | <weight> |
    Then anchor.overturning_across is <ratio>
    And the check anchor.overturning_across is governed by the case "<case>"
    And the check anchor.overturning_across is <status>

    Examples:
      | method | weight | ratio  | case    | status |
      | ASD    | 801 lb | 0.9938 | tension | pass   |
      | ASD    | 798 lb | 1.013  | tension | fail   |
      | LRFD   | 766 lb | 0.9844 | tension | pass   |
      | LRFD   | 763 lb | 1.008  | tension | fail   |

  Scenario Outline: Sliding, either side of the limit
    Given the facts:
      | design.method | <method> |
      | anchor.weight | <weight> |
    Then anchor.sliding_across is <ratio>
    And the check anchor.sliding_across is governed by the case "<case>"
    And the check anchor.sliding_across is <status>

    Examples:
      | method | weight | ratio  | case    | status |
      | ASD    | 860 lb | 0.9917 | tension | pass   |
      | ASD    | 857 lb | 1.005  | tension | fail   |
      | LRFD   | 811 lb | 0.9891 | tension | pass   |
      | LRFD   | 808 lb | 1.007  | tension | fail   |

  Scenario Outline: Overturning under a push
    Given the facts:
      | brace.tension     | <tension>     |
      | brace.compression | <compression> |
    Then anchor.overturning_across is <ratio>
    And the check anchor.overturning_across is governed by the case "<case>"
    And the check anchor.overturning_across is <status>

    Examples:
      | tension | compression | ratio | case        | status |
      | 100 lb  | 3000 lb     | 0.1   | compression | pass   |

  Scenario Outline: Sliding under a push
    Given the facts:
      | brace.tension     | <tension>     |
      | brace.compression | <compression> |
    Then anchor.sliding_across is <ratio>
    And the check anchor.sliding_across is governed by the case "<case>"
    And the check anchor.sliding_across is <status>

    Examples:
      | tension | compression | ratio  | case        | status |
      | 100 lb  | 3000 lb     | 0.1364 | compression | pass   |

  Scenario: A narrow block fails out of plane alone
    Given the facts:
      | anchor.length  | 12 ft              |
      | anchor.width   | 3 in               |
      | anchor.height  | 4 ft               |
      | anchor.weight  | 1800 lb            |
      | anchor.surface | roughened concrete |
    Then anchor.overturning_across is 3.31
    And the check anchor.overturning passes
    And the check anchor.sliding passes
    And the check anchor.uplift passes
    And the verdict is fail
