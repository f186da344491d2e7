Feature: Loads and accessories under aci347r-14-si

  Background:
    Given the edition "aci347r-14-si"
    And the facts:
      | form.kind                 | slab     |
      | form.thickness            | 200 mm   |
      | concrete.unit_weight      | 25 kN/m3 |
      | form.weight               | 0.5 kPa  |
      | placement.motorized_carts | no       |

  Scenario Outline: Vertical load
    Given the facts:
      | form.thickness            | <t>     |
      | placement.motorized_carts | <carts> |
    Then load.live is <live>
    And load.vertical is <q>

    Examples:
      | t      | carts | live      | q         |
      | 200 mm | no    | 2.400 kPa | 7.900 kPa |
      | 200 mm | yes   | 3.600 kPa | 9.100 kPa |
      | 50 mm  | no    | 2.400 kPa | 4.800 kPa |
      | 50 mm  | yes   | 3.600 kPa | 6.000 kPa |

  Scenario Outline: An expected live load never lowers the minimum
    Given the facts:
      | load.expected_live | <expected> |
    Then load.live is <live>

    Examples:
      | expected | live      |
      | 1 kPa    | 2.400 kPa |
      | 4 kPa    | 4.000 kPa |

  Scenario: A shortfall from the combined minimum counts as live load
    Given the facts:
      | form.thickness | 50 mm |
    Then load.design_live is 3.050 kPa

  Scenario: A slab has no lateral pressure
    Then pressure.max is not applicable

  Scenario Outline: Formwork that the edition is silent on
    Given the facts:
      | <fact> | yes |
    Then the check reserved:1.2 is undetermined

    Examples:
      | fact                   |
      | form.table_form        |
      | form.column_mounted    |
      | form.protection_screen |

  Scenario: A large tributary area earns no reduction
    Given the facts:
      | stringers.spacing | 20 ft |
      | shores.spacing    | 20 ft |
    Then stringers.area_load is 7.900 kPa

  Scenario Outline: Horizontal load on a floor form
    Given the facts:
      | form.length | <length> |
      | form.width  | <width>  |
    Then load.minimum_horizontal is <H>

    Examples:
      | length | width | H          |
      | 13 m   | 10 m  | 1.500 kN/m |
      | 14 m   | 10 m  | 1.540 kN/m |
      | 10 m   | 30 m  | 3.300 kN/m |

  Scenario Outline: Horizontal load on a wall or column in a light wind
    Given the facts:
      | form.kind              | <kind> |
      | form.height            | 8 ft   |
      | wind.rational_pressure | 5 psf  |
    Then load.minimum_horizontal is 1.5 kN/m within 0.01%
    And wind.pressure is 0.72 kPa within 0.01%
    And load.vertical is not applicable

    Examples:
      | kind   |
      | wall   |
      | column |

  Scenario Outline: Accessories, with the same margin under both methods
    Given the facts:
      | design.method               | <method> |
      | accessory.kind              | <kind>   |
      | accessory.ultimate_strength | 6000 lb  |
      | accessory.load              | 2500 lb  |
    Then the check accessory.strength has a capacity of <capacity>
    And the check accessory.strength <result>

    Examples:
      | kind                     | method | capacity | result |
      | tie                      | ASD    | 3000 lb  | passes |
      | anchor without live load | ASD    | 3000 lb  | passes |
      | anchor with live load    | ASD    | 2000 lb  | fails  |
      | hanger                   | LRFD   | 3000 lb  | passes |
      | insert used as a tie     | ASD    | 3000 lb  | passes |
