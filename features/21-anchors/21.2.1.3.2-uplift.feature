Feature: Uplift of mass anchors on the surface (21.2.1.3.2, E4)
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

  Scenario Outline: The weight holds the upward part of the tension
    Given the facts:
      | design.method | <method> |
      | anchor.weight | <weight> |
    Then anchor.uplift is <ratio>
    And the check anchor.uplift is governed by the case "<case>"
    And the check anchor.uplift is <status>
    And anchor.uplift cites amendment E4

    Examples:
      | method | weight | ratio  | case    | status |
      | ASD    | 961 lb | 0.999  | tension | pass   |
      | ASD    | 958 lb | 1.002  | tension | fail   |
      | LRFD   | 746 lb | 0.9976 | tension | pass   |
      | LRFD   | 743 lb | 1.002  | tension | fail   |

  Scenario Outline: Each method has its equation
    Given design.method is "<method>"
    Then anchor.uplift_strength is <strength>
    And anchor.uplift_strength is governed by Eq. <equation>

    Examples:
      | method | strength | equation    |
      | ASD    | 2400 lb  | 21.2.1.3.2b |
      | LRFD   | 3096 lb  | 21.2.1.3.2a |

  Scenario Outline: A push does not lift, and a pull at the limit passes
    Given the facts:
      | brace.tension     | <tension>     |
      | brace.compression | <compression> |
      | brace.angle       | <angle>       |
    Then anchor.uplift is <ratio>
    And the check anchor.uplift is governed by the case "<case>"
    And the check anchor.uplift is <status>

    Examples:
      | tension | compression | angle     | ratio  | case    | status |
      | 800 lb  | 9000 lb     | 53.13 deg | 0.2667 | tension | pass   |
      | 2400 lb | 0 lb        | 90 deg    | 1      | tension | pass   |
      | 2401 lb | 0 lb        | 90 deg    | 1      | tension | fail   |
      | 800 lb  | 800 lb      | 0 deg     | 0      | tension | pass   |

  Scenario Outline: As printed, a pull never fails and a push does
    Given the edition "draft-as-printed"
    And the facts:
      | brace.tension     | <tension>     |
      | brace.compression | <compression> |
    Then anchor.uplift is <ratio>
    And the check anchor.uplift is governed by the case "<case>"
    And the check anchor.uplift is <status>
    And anchor.uplift cites no amendment

    Examples:
      | tension | compression | ratio  | case        | status |
      | 9000 lb | 800 lb      | 0.2667 | compression | pass   |
      | 800 lb  | 9000 lb     | 3      | compression | fail   |

  Scenario Outline: A steep pull near the front edge lifts that edge
    Given the facts:
      | design.method            | <method>  |
      | brace.tension            | <tension> |
      | brace.angle              | <angle>   |
      | anchor.attachment_offset | <offset>  |
    Then anchor.edge_uplift is <ratio>
    And the check anchor.edge_uplift is governed by the case "<case>"
    And the check anchor.edge_uplift is <status>

    Examples:
      | method | tension | angle     | offset  | ratio  | case    | status |
      | ASD    | 1330 lb | 80 deg    | 0 ft    | 0.9953 | tension | pass   |
      | ASD    | 1340 lb | 80 deg    | 0 ft    | 1.003  | tension | fail   |
      | LRFD   | 1720 lb | 80 deg    | 0 ft    | 0.9978 | tension | pass   |
      | LRFD   | 1730 lb | 80 deg    | 0 ft    | 1.004  | tension | fail   |
      | ASD    | 800 lb  | 53.13 deg | 1.99 ft | 0.068  | tension | pass   |
      | ASD    | 800 lb  | 20 deg    | 1 ft    | 0      | tension | pass   |

  Scenario Outline: The front edge is checked only for a brace in the near half
    Given anchor.attachment_offset is "<offset>"
    Then the check anchor.edge_uplift is not applicable

    Examples:
      | offset |
      | 2 ft   |
      | 3 ft   |

  Scenario Outline: Only the corrected edition sees the front edge lift
    Given the edition "<edition>"
    And the facts:
      | brace.tension            | 2400 lb |
      | brace.angle              | 80 deg  |
      | anchor.attachment_offset | 0 ft    |
    Then the verdict is <verdict>

    Examples:
      | edition          | verdict |
      | draft-as-printed | pass    |
      | draft            | fail    |
