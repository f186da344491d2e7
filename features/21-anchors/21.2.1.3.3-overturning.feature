Feature: Overturning of mass anchors on the surface (21.2.1.3.3)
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

  Scenario: The two moments
    Then the check anchor.overturning has a demand of 960 lb*ft
    And the check anchor.overturning has a capacity of 3947 lb*ft
    And anchor.overturning_resistance[tension] is governed by Eq. 21.2.1.3.3c
    And anchor.overturning_moment[tension] is governed by Eq. 21.2.1.3.3d

  Scenario Outline: Either side of the limit
    Given the facts:
      | design.method | <method> |
      | anchor.weight | <weight> |
    Then anchor.overturning is <ratio>
    And the check anchor.overturning is governed by the case "<case>"
    And the check anchor.overturning is <status>

    Examples:
      | method | weight  | ratio  | case    | status |
      | ASD    | 1362 lb | 0.9972 | tension | pass   |
      | ASD    | 1359 lb | 1.001  | tension | fail   |
      | LRFD   | 1200 lb | 0.9967 | tension | pass   |
      | LRFD   | 1197 lb | 1.002  | tension | fail   |

  Scenario Outline: Either sense governs, wherever the brace meets the block
    Given the facts:
      | brace.tension            | <tension>     |
      | brace.compression        | <compression> |
      | anchor.attachment_offset | <offset>      |
    Then anchor.overturning is <ratio>
    And the check anchor.overturning is governed by the case "<case>"
    And the check anchor.overturning is <status>

    Examples:
      | tension | compression | offset | ratio  | case        | status |
      | 800 lb  | 800 lb      | 0 ft   | 0.2    | tension     | pass   |
      | 800 lb  | 800 lb      | 1 ft   | 0.2195 | tension     | pass   |
      | 800 lb  | 800 lb      | 4 ft   | 0.3103 | tension     | pass   |
      | 100 lb  | 3000 lb     | 0 ft   | 0.3214 | compression | pass   |
      | 100 lb  | 3000 lb     | 2 ft   | 0.45   | compression | pass   |
      | 100 lb  | 3000 lb     | 4 ft   | 0.75   | compression | pass   |
      | 100 lb  | 4100 lb     | 4 ft   | 1.025  | compression | fail   |

  Scenario Outline: A pull that leaves no resistance fails
    Given the facts:
      | brace.tension | <tension> |
      | brace.angle   | 90 deg    |
    Then the check anchor.overturning fails
    And the check anchor.sliding fails
    And the check anchor.overturning_across fails
    And the check anchor.sliding_across fails

    Examples:
      | tension |
      | 3600 lb |
      | 5000 lb |
