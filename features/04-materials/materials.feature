Feature: Materials (Chapter 4)

  Scenario Outline: Asked of every form, and not of an anchor alone
    Given brace.tension is "800 lb"
    Then the check attest:<section> is not applicable
    Given form.kind is "wall"
    Then the check attest:<section> is needs attestation
    Given section 4 is attested
    Then the check attest:<section> is attested

    Examples:
      | section |
      | 4.1.1   |
      | 4.2.1   |
      | 4.2.1.1 |
      | 4.2.1.2 |

  Scenario: A plain wall needs no test data
    Given form.kind is "wall"
    Then the check attest:4.1.2 is not applicable
    And the check attest:4.1.3 is not applicable

  Scenario: A material with no design standard
    Given testing.materials is "standard"
    Then the check attest:4.1.2 is needs attestation
    And the check attest:4.1.3 is not applicable

  Scenario: A form that depends on the strength of concrete
    Given testing.concrete is "maturity"
    Then the check attest:4.1.3 is needs attestation
    And the check attest:4.1.2 is not applicable
