Feature: Inspection (1.3)

  Scenario Outline: Asked of every form, and not of an anchor alone
    Given brace.tension is "800 lb"
    Then the check attest:<section> is not applicable
    Given form.kind is "wall"
    Then the check attest:<section> is needs attestation
    Given section 1.3 is attested
    Then the check attest:<section> is attested

    Examples:
      | section |
      | 1.3.1   |
      | 1.3.2   |
      | 1.3.3   |

  Scenario Outline: Attestations alone never pass a form
    Given section 1.3 is attested
    And section 4 is attested
    And only section 1 is checked
    And only section 4 is checked
    And only section 6.1.1 is checked
    And form.kind is "<kind>"
    Then the verdict is incomplete

    Examples:
      | kind   |
      | wall   |
      | column |
      | slab   |
