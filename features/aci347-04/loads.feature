Feature: Loads and accessories under aci347-04

  Background:
    Given the edition "aci347-04"
    And the facts:
      | form.kind                 | slab    |
      | form.thickness            | 8 in    |
      | concrete.unit_weight      | 150 pcf |
      | form.weight               | 10 psf  |
      | placement.motorized_carts | no      |

  Scenario Outline: Vertical load
    Given the facts:
      | form.thickness            | <t>     |
      | placement.motorized_carts | <carts> |
    Then load.live is <live>
    And load.vertical is <q>

    Examples:
      | t    | carts | live   | q       |
      | 8 in | no    | 50 psf | 160 psf |
      | 8 in | yes   | 75 psf | 185 psf |
      | 3 in | no    | 50 psf | 100 psf |
      | 3 in | yes   | 75 psf | 125 psf |

  Scenario Outline: An expected live load never lowers the minimum
    Given the facts:
      | load.expected_live | <expected> |
    Then load.live is <live>

    Examples:
      | expected | live   |
      | 20 psf   | 50 psf |
      | 85 psf   | 85 psf |

  Scenario: A shortfall from the combined minimum counts as live load
    Given the facts:
      | form.thickness | 3 in |
    Then load.design_live is 52.5 psf

  Scenario: A slab has no lateral pressure
    Then pressure.max is not applicable

  Scenario Outline: Formwork that the edition is silent on
    Given the facts:
      | <fact> | yes |
    Then the check reserved:1 is undetermined

    Examples:
      | fact                   |
      | form.table_form        |
      | form.column_mounted    |
      | form.protection_screen |

  Scenario: A large tributary area earns no reduction
    Given the facts:
      | stringers.spacing | 20 ft |
      | shores.spacing    | 20 ft |
    Then stringers.area_load is 160 psf

  Scenario Outline: Horizontal load on a floor form
    Given the facts:
      | form.length | <length> |
      | form.width  | <width>  |
    Then load.minimum_horizontal is <H>

    Examples:
      | length | width  | H         |
      | 45 ft  | 30 ft  | 100.0 plf |
      | 46 ft  | 30 ft  | 101.2 plf |
      | 30 ft  | 100 ft | 220.0 plf |

  Scenario Outline: Horizontal load on a wall or column in a light wind
    Given the facts:
      | form.kind              | <kind> |
      | form.height            | 8 ft   |
      | wind.rational_pressure | 5 psf  |
    Then load.minimum_horizontal is 100 plf within 0.01%
    And wind.pressure is 15 psf within 0.01%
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
