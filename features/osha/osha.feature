Feature: OSHA 1926.703

  Scenario Outline: Asked of every form that opts in, and not of an anchor alone
    Given osha.required is "yes"
    Then the check attest:OSHA <section> is not applicable
    Given form.kind is "column"
    Then the check attest:OSHA <section> is needs attestation
    Given osha.required is "no"
    Then the check attest:OSHA <section> is not applicable

    Examples:
      | section        |
      | 1926.703(a)(1) |
      | 1926.703(a)(2) |
      | 1926.703(d)(2) |

  Scenario Outline: Asked only where it belongs
    Given the facts:
      | form.kind          | <kind>     |
      | form.slipform      | <slipform> |
      | osha.tiered_shores | yes        |
    Then the check attest:OSHA <section> is not applicable
    Given osha.required is "yes"
    Then the check attest:OSHA <section> is needs attestation
    Given form.kind is "<other kind>"
    And form.slipform is "<other slipform>"
    Then the check attest:OSHA <section> is not applicable

    Examples:
      | section             | kind   | slipform | other kind | other slipform |
      | 1926.703(b)(1)      | slab   | no       | wall       | no             |
      | 1926.703(b)(2)      | slab   | no       | wall       | no             |
      | 1926.703(b)(3)      | slab   | no       | wall       | no             |
      | 1926.703(b)(4)      | slab   | no       | wall       | no             |
      | 1926.703(b)(5)      | slab   | no       | wall       | no             |
      | 1926.703(b)(6)      | slab   | no       | wall       | no             |
      | 1926.703(b)(7)      | slab   | no       | wall       | no             |
      | 1926.703(b)(8)(i)   | slab   | no       | wall       | no             |
      | 1926.703(b)(8)(ii)  | slab   | no       | wall       | no             |
      | 1926.703(b)(8)(iii) | slab   | no       | wall       | no             |
      | 1926.703(b)(8)(iv)  | slab   | no       | wall       | no             |
      | 1926.703(b)(9)      | slab   | no       | wall       | no             |
      | 1926.703(b)(10)     | slab   | no       | wall       | no             |
      | 1926.703(c)(1)      | wall   | yes      | wall       | no             |
      | 1926.703(c)(2)      | wall   | yes      | wall       | no             |
      | 1926.703(c)(3)      | wall   | yes      | wall       | no             |
      | 1926.703(c)(4)      | wall   | yes      | wall       | no             |
      | 1926.703(c)(5)      | wall   | yes      | wall       | no             |
      | 1926.703(c)(6)      | wall   | yes      | wall       | no             |
      | 1926.703(c)(7)      | wall   | yes      | wall       | no             |
      | 1926.703(d)(1)      | column | no       | slab       | no             |
      | 1926.703(e)(1)      | wall   | no       | wall       | yes            |
      | 1926.703(e)(2)      | slab   | no       | wall       | no             |

  Scenario: Shores are not tiered unless the job says so
    Given form.kind is "slab"
    And osha.required is "yes"
    Then the check attest:OSHA 1926.703(b)(8)(i) is not applicable
    And the job has no note containing "Tiered shores"

  Scenario: Tiered shores are warned of without opting in
    Given form.kind is "slab"
    And osha.tiered_shores is "yes"
    Then the job has a note containing "Tiered shores are not calculated"
    And the job has a note containing "does not set osha.required"

  Scenario Outline: What a prefix covers
    Given the facts:
      | form.kind          | slab |
      | osha.required      | yes  |
      | osha.tiered_shores | yes  |
    And section <prefix> is attested
    Then the check attest:OSHA <section> is <status>

    Examples:
      | prefix            | section            | status            |
      | OSHA 1926.703     | 1926.703(e)(2)     | attested          |
      | 1926.703(b)       | 1926.703(b)(8)(i)  | attested          |
      | 1926.703(b)       | 1926.703(a)(1)     | needs attestation |
      | 1926.703(b)(1)    | 1926.703(b)(10)    | needs attestation |
      | 1926.703(b)(8)(i) | 1926.703(b)(8)(ii) | needs attestation |
      | 1                 | 1926.703(a)(1)     | needs attestation |
      | 19                | 1926.703(a)(1)     | needs attestation |

  Scenario Outline: Every edition has them
    Given the edition "<edition>"
    And form.kind is "wall"
    And osha.required is "yes"
    Then the check attest:OSHA 1926.703(d)(1) is needs attestation

    Examples:
      | edition       |
      | aci347r-14    |
      | aci347r-14-si |
      | aci347-04     |
      | aci347-01     |
