Feature: Mass anchors by detailed analysis (21.2.1.5)
  Expected figures are worked out from the equations of the draft.

  Background:
    Given only section 21 is checked
    And the facts:
      | design.method     | ASD     |
      | brace.tension     | 800 lb  |
      | brace.compression | 1000 lb |

  Scenario Outline: The capacity is reduced and held against each force
    Given section 21.2.1.5 is attested
    And the facts:
      | design.method               | <method> |
      | anchor.tension_capacity     | <pull>   |
      | anchor.compression_capacity | <push>   |
    Then anchor.capacity is <ratio>
    And the check anchor.capacity is governed by the case "<case>"
    And the verdict is <verdict>

    Examples:
      | method | pull    | push    | ratio  | case        | verdict |
      | ASD    | 1200 lb | 3000 lb | 1      | tension     | pass    |
      | ASD    | 1199 lb | 3000 lb | 1.001  | tension     | fail    |
      | ASD    | 3000 lb | 1500 lb | 1      | compression | pass    |
      | ASD    | 3000 lb | 1499 lb | 1.001  | compression | fail    |
      | LRFD   | 931 lb  | 3000 lb | 0.9992 | tension     | pass    |
      | LRFD   | 929 lb  | 3000 lb | 1.001  | tension     | fail    |
      | LRFD   | 3000 lb | 1164 lb | 0.999  | compression | pass    |
      | LRFD   | 3000 lb | 1161 lb | 1.002  | compression | fail    |

  Scenario: The analysis needs an attestation, and replaces the equations
    Given the facts:
      | design.method     | ASD       |
      | brace.tension     | 800 lb    |
      | brace.compression | 800 lb    |
      | brace.angle       | 53.13 deg |
      | anchor.kind       | surface   |
      | anchor.weight     | 1500 lb   |
      | anchor.length     | 4 ft      |
      | anchor.width      | 3 ft      |
      | anchor.height     | 2 ft      |
      | anchor.surface    | gravel    |
    And the facts:
      | anchor.tension_capacity     | 2000 lb |
      | anchor.compression_capacity | 2000 lb |
    Then the check attest:21.2.1.5 is needs_attestation
    And the check anchor.uplift is not applicable
    And the check anchor.overturning is not applicable
    And the check anchor.sliding is not applicable
    And the check anchor.overturning_across is not applicable
    And the check anchor.sliding_across is not applicable
    And the verdict is incomplete

  Scenario: An attestation with no capacity changes nothing
    Given the facts:
      | design.method     | ASD       |
      | brace.tension     | 800 lb    |
      | brace.compression | 800 lb    |
      | brace.angle       | 53.13 deg |
      | anchor.kind       | surface   |
      | anchor.weight     | 1500 lb   |
      | anchor.length     | 4 ft      |
      | anchor.width      | 3 ft      |
      | anchor.height     | 2 ft      |
      | anchor.surface    | gravel    |
    And section 21.2.1.5 is attested
    Then the check anchor.capacity is not applicable
    And the verdict is fail

  Scenario Outline: A missing fact is asked for
    Given the facts:
      | anchor.tension_capacity     | 2000 lb |
      | anchor.compression_capacity | 2000 lb |
    And <fact> is not given
    Then anchor.capacity asks for <fact>

    Examples:
      | fact                        |
      | design.method               |
      | brace.tension               |
      | brace.compression           |
      | anchor.tension_capacity     |
      | anchor.compression_capacity |

  Scenario: A cable needs no capacity against a push
    Given the facts:
      | brace.compression       | 0 lb  |
      | anchor.tension_capacity | 10 kN |
    Then anchor.capacity is 0.5338
