Feature: Tests of materials and components (5.1 to 5.3.2)

  Scenario: A plain wall is not asked about tests
    Given form.kind is "wall"
    Then the check attest:5.1.1 is not applicable
    And the check attest:5.2.2 is not applicable
    And the check attest:5.2.3 is not applicable
    And the check attest:5.3.1 is not applicable
    And the check attest:5.3.1.1 is not applicable
    And the check attest:5.3.1.1.a is not applicable
    And the check attest:5.3.2 is not applicable

  Scenario: A material tested by a standard method
    Given testing.materials is "standard"
    Then the check attest:5.1.1 is needs attestation
    And the check attest:5.2.2 is needs attestation
    And the check attest:5.2.3 is not applicable
    And the check attest:5.3.1 is not applicable

  Scenario: A material tested by a custom method
    Given testing.materials is "custom"
    Then the check attest:5.1.1 is needs attestation
    And the check attest:5.2.3 is needs attestation
    And the check attest:5.2.2 is not applicable

  Scenario: A component tested by a standard method
    Given testing.components is "standard"
    Then the check attest:5.1.1 is needs attestation
    And the check attest:5.3.1 is needs attestation
    And the check attest:5.3.1.1 is needs attestation
    And the check attest:5.3.2 is needs attestation
    And the check attest:5.3.1.1.a is not applicable
    And the check attest:5.2.2 is not applicable

  Scenario: A component tested by a custom method
    Given testing.components is "custom"
    Then the check attest:5.3.1 is needs attestation
    And the check attest:5.3.1.1 is needs attestation
    And the check attest:5.3.1.1.a is needs attestation
    And the check attest:5.3.2 is needs attestation

  Scenario: A tested strength brings in the rules for its test
    Given test.failure_load is "9000 lb"
    Then the check attest:5.1.1 is needs attestation
    And the check attest:5.3.1 is needs attestation
    And the check attest:5.3.1.1 is needs attestation
    And the check attest:5.3.2 is needs attestation
