Feature: Climbing forms (Chapter 24)

  Scenario Outline: Only a climbing form is asked
    Given form.kind is "wall"
    Then the check <check> is not applicable
    Given form.climbing is "yes"
    Then the check <check> is <status>

    Examples:
      | check         | status            |
      | attest:24.2   | needs attestation |
      | attest:24.2.1 | needs attestation |
      | attest:24.3.1 | needs attestation |
      | attest:24.3.2 | needs attestation |
      | attest:24.3.3 | needs attestation |
      | reserved:24.4 | undetermined      |
      | reserved:24.5 | undetermined      |
      | reserved:24.6 | undetermined      |

  Scenario: A climbing form hangs on young concrete
    Given form.climbing is "yes"
    Then the check attest:4.1.3 is needs attestation
    And the check attest:5.1.1 is needs attestation
    And the check attest:5.4 is needs attestation
    And the check attest:5.4.1 is needs attestation
    And the check attest:5.4.1.1 is needs attestation
    And the check attest:5.4.1.2 is needs attestation
    Given testing.concrete is "maturity"
    Then the check attest:5.4.2.4 is needs attestation
    And the check attest:5.4.1.1 is not applicable

  Scenario: No attestation fills the unwritten sections
    Given only section 24 is checked
    And section 24 is attested
    And form.climbing is "yes"
    Then the check attest:24.2 is attested
    And the verdict is incomplete
