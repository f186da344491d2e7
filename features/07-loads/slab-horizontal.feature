Feature: The minimum horizontal load on slab forms (7.2.1.2)
  The dead load is 105 psf, so 2 percent of it is 2.1 plf for each foot of slab behind the edge.

  Scenario Outline: The worse edge is reported
    Given the facts:
      | form.kind            | slab     |
      | form.thickness       | 8 in     |
      | form.weight          | 5 psf    |
      | concrete.unit_weight | 150 pcf  |
      | form.length          | <length> |
      | form.width           | <width>  |
    Then load.minimum_horizontal is <load>
    And load.minimum_horizontal cites 7.2.1.2

    Examples:
      | length   | width    | load       |
      | 60 ft    | 40 ft    | 126.0 plf  |
      | 40 ft    | 60 ft    | 126.0 plf  |
      | 48 ft    | 20 ft    | 100.8 plf  |
      | 47 ft    | 20 ft    | 100.0 plf  |
      | 18.288 m | 12.192 m | 1.839 kN/m |

  Scenario: It is not for walls
    Given form.kind is "wall"
    Then load.horizontal_on_length is not applicable
