Feature: Strengths from tests and from literature (5.3.3, 6.3.3, 6.3.4)

  Scenario Outline: Table 6.3.4 reduces the failure load
    Given the facts:
      | design.method     | <method> |
      | test.item         | <item>   |
      | test.failure_load | 10 kip   |
      | test.load         | <load>   |
    Then test.design_strength is <strength>
    And test.design_strength is governed by <section>
    And the check test.strength <result>

    Examples:
      | item                       | method | strength | section | load    | result |
      | connection                 | ASD    | 5000 lb  | 5.3.3   | 5000 lb | passes |
      | connection                 | LRFD   | 7500 lb  | 5.3.3   | 7501 lb | fails  |
      | member failing in rupture  | ASD    | 5000 lb  | 6.3.4   | 5001 lb | fails  |
      | member failing in rupture  | LRFD   | 7500 lb  | 6.3.4   | 33.3 kN | passes |
      | member failing in yielding | ASD    | 5988 lb  | 6.3.4   | 5989 lb | fails  |
      | member failing in yielding | LRFD   | 9000 lb  | 6.3.4   | 9000 lb | passes |

  Scenario: What was tested is not assumed
    Given the facts:
      | design.method     | ASD    |
      | test.failure_load | 10 kip |
      | test.load         | 100 lb |
    Then test.strength asks for test.item

  Scenario: A strength from literature has to be attested
    Given design.strength_from_literature is "yes"
    Then the check attest:6.3.3 is needs attestation
    Given section 6.3.3 is attested
    Then the check attest:6.3.3 is attested
