Feature: An editorial amendment shapes no result (X1)

  Scenario Outline: Pumping from the base, in either edition
    Given the edition "<edition>"
    And the facts:
      | form.kind                  | wall    |
      | form.height                | 8 ft    |
      | concrete.unit_weight       | 150 pcf |
      | placement.pumped_from_base | yes     |
    Then pressure.max is 1500 psf
    And pressure.max cites 7.2.2.3
    And pressure.max cites no amendment

    Examples:
      | edition          |
      | draft            |
      | draft-as-printed |
