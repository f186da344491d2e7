Feature: Tests of concrete strength (5.4)

  Scenario: A plain wall is not asked about concrete strength
    Given form.kind is "wall"
    Then the check attest:5.4 is not applicable
    And the check attest:5.4.1 is not applicable
    And the check attest:5.4.1.1 is not applicable
    And the check attest:5.4.1.2 is not applicable
    And the check attest:5.4.2 is not applicable
    And the check attest:5.4.2.2 is not applicable
    And the check attest:5.4.2.3 is not applicable
    And the check attest:5.4.2.4 is not applicable
    And the check testing.cylinder_depth is not applicable
    And the check testing.cylinder_method is not applicable

  Scenario: Field-cured cylinders need no correlation
    Given testing.concrete is "field cured"
    Then the check attest:5.1.1 is needs attestation
    And the check attest:5.4 is needs attestation
    And the check attest:5.4.1 is needs attestation
    And the check attest:5.4.1.1 is needs attestation
    And the check attest:5.4.1.2 is needs attestation
    And the check attest:5.4.2 is not applicable

  Scenario Outline: Another method needs a correlation and its own standard
    Given testing.concrete is "<method>"
    Then the check attest:5.4 is needs attestation
    And the check attest:5.4.1 is needs attestation
    And the check attest:5.4.2 is needs attestation
    And the check attest:<own> is needs attestation
    And the check attest:<other> is not applicable
    And the check attest:5.4.1.1 is not applicable
    And the check attest:5.4.1.2 is not applicable

    Examples:
      | method      | own     | other   |
      | penetration | 5.4.2.2 | 5.4.2.3 |
      | pullout     | 5.4.2.3 | 5.4.2.4 |
      | maturity    | 5.4.2.4 | 5.4.2.2 |

  Scenario Outline: Cast-in-place cylinders suit slabs 5 to 12 in. deep, whatever is attested
    Given section 5.4 is attested
    And the facts:
      | testing.concrete | cast in place |
      | form.kind        | <kind>        |
      | form.thickness   | <depth>       |
    Then the check testing.cylinder_depth is <status>
    And the check testing.cylinder_method is attested

    Examples:
      | kind | depth   | status |
      | slab | 4.9 in  | fail   |
      | slab | 5 in    | pass   |
      | slab | 12 in   | pass   |
      | slab | 12.1 in | fail   |
      | slab | 127 mm  | pass   |
      | wall | 8 in    | fail   |

  Scenario: The depth is asked for
    Given testing.concrete is "cast in place"
    And form.kind is "slab"
    Then testing.cylinder_depth asks for form.thickness
    And the check attest:5.4.2 is needs attestation
    And the check testing.cylinder_method is needs attestation
