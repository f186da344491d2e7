Feature: Vertical loads on slab forms (7.1)

  Background:
    Given the facts:
      | form.kind                 | slab    |
      | form.thickness            | 8 in    |
      | form.weight               | 5 psf   |
      | concrete.unit_weight      | 150 pcf |
      | placement.motorized_carts | no      |

  Scenario: The handbook's slab (7.7)
    Then load.form_weight is 5.00 psf
    And load.concrete is 100.0 psf
    And load.variable_material is 100.0 psf
    And load.dead is 105.0 psf
    And load.live is 50.0 psf
    And load.vertical is 155.0 psf
    And load.vertical assumes load.embedments

  Scenario Outline: Live load and the combined minimum
    Given the facts:
      | form.thickness            | <thickness> |
      | placement.motorized_carts | <carts>     |
      | load.expected_live        | <expected>  |
      | load.embedments           | <fixed>     |
    Then load.vertical is <load>

    Examples:
      | thickness | carts | expected | fixed  | load       |
      | 8 in      | yes   |          |        | 180.0 psf  |
      | 8 in      | no    | 70 psf   |        | 175.0 psf  |
      | 8 in      | no    | 20 psf   |        | 155.0 psf  |
      | 8 in      | no    |          | 12 psf | 167.0 psf  |
      | 3.7 in    | no    |          |        | 101.25 psf |
      | 3.6 in    | no    |          |        | 100.0 psf  |
      | 3 in      | no    |          |        | 100.0 psf  |
      | 3 in      | yes   |          |        | 125.0 psf  |
      | 3.7 in    | yes   |          |        | 126.25 psf |
      | 203.2 mm  | no    |          |        | 7.421 kPa  |

  Scenario: Carts are never assumed to be absent
    Given placement.motorized_carts is not given
    Then load.vertical asks for placement.motorized_carts

  Scenario Outline: A wall has no vertical load
    Given form.kind is "wall"
    Then <name> is not applicable

    Examples:
      | name                   |
      | shores.load            |
      | load.form_weight       |
      | load.concrete          |
      | load.variable_material |
      | load.live              |
      | load.vertical          |
      | shores.live_reduction  |
      | shores.tributary_area  |
      | load.required_vertical |

  Scenario Outline: Members take the live load reduction, and load.vertical does not
    Given the facts:
      | form.thickness    | <thickness> |
      | stringers.spacing | 10 ft       |
      | shores.spacing    | <spacing>   |
    Then shores.live_reduction is <reduction>
    And stringers.area_load is <area load>
    And shores.load is <load>
    And load.vertical is <vertical>

    Examples:
      | thickness | spacing | reduction | area load | load     | vertical  |
      | 8 in      | 5 ft    | 0 %       | 155.0 psf | 7750 lb  | 155.0 psf |
      | 8 in      | 15 ft   | 0 %       | 155.0 psf | 23250 lb | 155.0 psf |
      | 8 in      | 25 ft   | 8.00 %    | 151.0 psf | 37750 lb | 155.0 psf |
      | 8 in      | 40 ft   | 20.0 %    | 145.0 psf | 58000 lb | 155.0 psf |
      | 4 in      | 40 ft   | 20.0 %    | 100.0 psf | 40000 lb | 105.0 psf |

  Scenario: The reduction stops at 20 percent
    Given stringers.spacing is "30 ft"
    And shores.spacing is "30 ft"
    And joists.spacing is "8 ft"
    Then shores.live_reduction is 20.0 %
    And joists.live_reduction is 7.20 %

  Scenario Outline: Shores carry what comes from the floors above (7.1.1)
    Given the facts:
      | stringers.spacing | 5 ft    |
      | shores.spacing    | 5 ft    |
      | load.from_above   | <above> |
    Then shores.load is <load>

    Examples:
      | above   | load    |
      |         | 3875 lb |
      | 105 psf | 6500 lb |

  Scenario: Embedments come on top of the minimum: 25 + 10 + 50 is raised to 100, and 30 is added
    Given the facts:
      | form.kind                 | slab    |
      | form.thickness            | 2 in    |
      | form.weight               | 10 psf  |
      | concrete.unit_weight      | 150 pcf |
      | placement.motorized_carts | no      |
      | load.embedments           | 30 psf  |
      | stringers.spacing         | 4 ft    |
      | shores.spacing            | 4 ft    |
    Then load.vertical is 130 psf
    And shores.area_load is 130 psf

  Scenario: A given load from above also bears on the stringer: (155 + 105) x 25 / 3.5^2 = 531 psi against 425
    Given the job "../../examples/handbook-slab.toml"
    And load.from_above is "105 psf"
    Then the check stringers.through_bearing fails
    And the check stringers.through_bearing has a demand of 530.6 psi
