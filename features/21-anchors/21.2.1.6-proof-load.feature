Feature: Mass anchors by proof loading (21.2.1.6)
  Expected figures are worked out from the equations of the draft.

  Background:
    Given only section 21 is checked
    And the facts:
      | design.method     | ASD     |
      | brace.tension     | 800 lb  |
      | brace.compression | 1000 lb |

  Scenario Outline: The test reaches 125 percent in each sense
    Given section 21.2.1.6 is attested
    And the facts:
      | design.method            | <method> |
      | anchor.proof_tension     | <pull>   |
      | anchor.proof_compression | <push>   |
    Then anchor.proof_load is <ratio>
    And the check anchor.proof_load is governed by the case "<case>"
    And the verdict is <verdict>

    Examples:
      | method | pull    | push    | ratio | case        | verdict |
      | ASD    | 1000 lb | 2000 lb | 1     | tension     | pass    |
      | ASD    | 999 lb  | 2000 lb | 1.001 | tension     | fail    |
      | ASD    | 2000 lb | 1250 lb | 1     | compression | pass    |
      | ASD    | 2000 lb | 1249 lb | 1.001 | compression | fail    |
      | LRFD   | 1000 lb | 2000 lb | 1     | tension     | pass    |
      | LRFD   | 999 lb  | 2000 lb | 1.001 | tension     | fail    |

  Scenario: The test needs an attestation, and replaces the equations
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
      | anchor.proof_tension     | 1500 lb |
      | anchor.proof_compression | 1500 lb |
    Then the check anchor.proof_test is needs_attestation
    And the check anchor.uplift is not applicable
    And the check anchor.overturning is not applicable
    And the check anchor.sliding is not applicable
    And the check anchor.overturning_across is not applicable
    And the check anchor.sliding_across is not applicable
    And the verdict is incomplete

  Scenario: An attestation with no proof load changes nothing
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
    And section 21.2.1.6 is attested
    Then the check anchor.proof_load is not applicable
    And the verdict is fail

  Scenario Outline: A missing fact is asked for
    Given the facts:
      | anchor.proof_tension     | 1500 lb |
      | anchor.proof_compression | 1500 lb |
    And <fact> is not given
    Then anchor.proof_load asks for <fact>

    Examples:
      | fact                     |
      | brace.tension            |
      | brace.compression        |
      | anchor.proof_tension     |
      | anchor.proof_compression |

  Scenario: A proof load of zero fails
    Given the facts:
      | anchor.proof_tension     | 1500 lb |
      | anchor.proof_compression | 0 lb    |
    Then the check anchor.proof_load fails

  Scenario: A cable needs no test against a push
    Given the facts:
      | brace.compression    | 0 kN   |
      | brace.tension        | 4 kN   |
      | anchor.proof_tension | 5000 N |
    Then anchor.proof_load is 1.000
    And the check anchor.proof_load passes

  Scenario: A job that gives an analysis as well is judged on both
    Given section 21.2.1 is attested
    And the facts:
      | anchor.tension_capacity     | 2000 lb |
      | anchor.compression_capacity | 2000 lb |
      | anchor.proof_tension        | 900 lb  |
      | anchor.proof_compression    | 1500 lb |
    Then the check anchor.capacity passes
    And the check anchor.proof_load fails
    And the verdict is fail
