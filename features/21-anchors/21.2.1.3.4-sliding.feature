Feature: Sliding of mass anchors on the surface (21.2.1.3.4)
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

  Scenario: The brace changes the force on the base
    Then anchor.normal_force[tension] is 2960 lb
    And anchor.normal_force[compression] is 4240 lb
    And the check anchor.sliding has a demand of 480.0 lb
    And the check anchor.sliding has a capacity of 1085 lb

  Scenario Outline: Either side of the limit
    Given the facts:
      | design.method | <method> |
      | anchor.weight | <weight> |
    Then anchor.sliding is <ratio>
    And the check anchor.sliding is governed by the case "<case>"
    And the check anchor.sliding is <status>

    Examples:
      | method | weight  | ratio  | case    | status |
      | ASD    | 1951 lb | 0.9985 | tension | pass   |
      | ASD    | 1948 lb | 1.001  | tension | fail   |
      | LRFD   | 1656 lb | 0.9988 | tension | pass   |
      | LRFD   | 1653 lb | 1.002  | tension | fail   |

  Scenario Outline: Either sense governs
    Given the facts:
      | brace.tension     | <tension>     |
      | brace.compression | <compression> |
      | brace.angle       | <angle>       |
    Then anchor.sliding is <ratio>
    And the check anchor.sliding is governed by the case "<case>"
    And the check anchor.sliding is <status>

    Examples:
      | tension | compression | angle     | ratio  | case        | status |
      | 0 lb    | 800 lb      | 53.13 deg | 0.3087 | compression | pass   |
      | 800 lb  | 2000 lb     | 30 deg    | 1.027  | compression | fail   |
      | 1000 lb | 900 lb      | 0 deg     | 0.7576 | tension     | pass   |
      | 1400 lb | 0 lb        | 0 deg     | 1.061  | tension     | fail   |

  Scenario Outline: Each row gives its low end
    Given anchor.surface is "<surface>"
    Then anchor.friction is <factor>
    And anchor.sliding is <ratio>

    Examples:
      | surface               | factor | ratio  |
      | concrete              | 0.60   | 0.4054 |
      | roughened concrete    | 1.00   | 0.2432 |
      | cast against concrete | 1.40   | 0.1737 |
      | gravel                | 0.55   | 0.4423 |
      | medium sand           | 0.45   | 0.5405 |
      | fine sand             | 0.35   | 0.695  |
      | silt                  | 0.30   | 0.8108 |
      | hard clay             | 0.40   | 0.6081 |
      | stiff clay            | 0.30   | 0.8108 |

  Scenario Outline: A factor at either end of its row is used
    Given the facts:
      | anchor.surface         | <surface> |
      | anchor.friction_factor | <factor>  |
    Then anchor.sliding is <ratio>
    And anchor.sliding has no note containing "not held against"

    Examples:
      | surface               | factor | ratio  |
      | concrete              | 0.60   | 0.4054 |
      | roughened concrete    | 1.00   | 0.2432 |
      | cast against concrete | 1.40   | 0.1737 |
      | gravel                | 0.55   | 0.4423 |
      | gravel                | 0.60   | 0.4054 |
      | medium sand           | 0.45   | 0.5405 |
      | medium sand           | 0.55   | 0.4423 |
      | fine sand             | 0.35   | 0.695  |
      | fine sand             | 0.45   | 0.5405 |
      | silt                  | 0.30   | 0.8108 |
      | silt                  | 0.35   | 0.695  |
      | hard clay             | 0.40   | 0.6081 |
      | hard clay             | 0.50   | 0.4865 |
      | stiff clay            | 0.30   | 0.8108 |
      | stiff clay            | 0.35   | 0.695  |

  Scenario Outline: A factor outside its row never passes
    Given the facts:
      | anchor.surface         | <surface> |
      | anchor.friction_factor | <factor>  |
    Then the check anchor.sliding is undetermined
    And anchor.sliding has a note containing "outside the range"
    And the verdict is incomplete

    Examples:
      | surface               | factor |
      | concrete              | 0.59   |
      | concrete              | 0.61   |
      | roughened concrete    | 0.99   |
      | roughened concrete    | 1.01   |
      | cast against concrete | 1.39   |
      | gravel                | 0.54   |
      | gravel                | 0.61   |
      | medium sand           | 0.44   |
      | medium sand           | 0.56   |
      | fine sand             | 0.34   |
      | fine sand             | 0.46   |
      | silt                  | 0.29   |
      | silt                  | 0.36   |
      | hard clay             | 0.39   |
      | hard clay             | 0.51   |
      | stiff clay            | 0.29   |
      | stiff clay            | 0.36   |

  Scenario Outline: Usual spellings, with a vague word taking its lowest row
    Given anchor.surface is "<surface>"
    Then anchor.friction is <factor>

    Examples:
      | surface           | factor |
      | Hardened Concrete | 0.60   |
      | coarse sand       | 0.55   |
      | silty gravel      | 0.45   |
      | sand              | 0.35   |
      | silty sand        | 0.35   |
      | fine sandy silt   | 0.30   |
      | very stiff clay   | 0.40   |
      | stiff clay        | 0.30   |

  Scenario: A factor with no surface is used, with a note
    Given anchor.surface is not given
    And anchor.friction_factor is "0.60"
    Then anchor.sliding is 0.4054
    And anchor.sliding has a note containing "not held against Table 21.2.1.3.4"

  Scenario: A factor above that of any soil needs its surface
    Given anchor.surface is not given
    And anchor.friction_factor is "0.61"
    Then anchor.sliding asks for anchor.surface
    And the verdict is incomplete
