Feature: The coefficients for freestanding walls are for walls alone (ASCE 7-05 6.5.14)

  Scenario Outline: Other forms have no wall coefficient
    Given the facts:
      | form.kind   | <kind> |
      | form.height | 10 ft  |
      | form.length | 2 ft   |
    Then wind.case_a_coefficient is not applicable

    Examples:
      | kind   |
      | column |
      | slab   |
