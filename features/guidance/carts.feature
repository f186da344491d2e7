Feature: The note on motorized carts

  Scenario Outline: It stands beside the loads and changes none
    Given the edition "<edition>"
    And the facts:
      | form.kind                 | slab    |
      | form.thickness            | 8 in    |
      | form.weight               | 10 psf  |
      | concrete.unit_weight      | 150 pcf |
      | placement.motorized_carts | yes     |
    Then load.live is <live>
    And load.live has a note containing "one loaded buggy in a span"
    And load.vertical has a note containing "85 psf"
    And the job has a note containing "no more than two"
    Given placement.motorized_carts is "no"
    Then the job has no note containing "buggy"

    Examples:
      | edition       | live    |
      | draft         | 75 psf  |
      | aci347r-14    | 75 psf  |
      | aci347r-14-si | 3.6 kPa |
      | aci347-04     | 75 psf  |
