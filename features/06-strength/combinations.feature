Feature: Required strength by the combinations of ASCE 37-02 (6.2.1)

  Scenario Outline: Vertical load on a slab form
    LRFD Eq. 2-3 is 1.2 form + 1.2 fixed + 1.4 concrete + 1.6 live, with any shortfall from 100 psf as live load.

    Given the facts:
      | design.method             | <method>    |
      | form.kind                 | slab        |
      | form.thickness            | <thickness> |
      | form.weight               | 5 psf       |
      | concrete.unit_weight      | 150 pcf     |
      | load.embedments           | <fixed>     |
      | placement.motorized_carts | no          |
    Then load.required_vertical is <load>

    Examples:
      | method | thickness | fixed  | load      |
      | ASD    | 8 in      |        | 155.0 psf |
      | ASD    | 3 in      |        | 100.0 psf |
      | LRFD   | 8 in      |        | 226.0 psf |
      | LRFD   | 8 in      | 10 psf | 238.0 psf |
      | LRFD   | 3 in      |        | 150.5 psf |

  Scenario Outline: The factors of each combination
    Then <method>.dead[<case>] is <dead>
    And <method>.fixed_material[<case>] is <fixed>
    And <method>.variable_material[<case>] is <variable>
    And <method>.personnel[<case>] is <personnel>
    And <method>.horizontal[<case>] is <horizontal>
    And <method>.wind[<case>] is <wind>

    Examples:
      | method | case     | dead | fixed | variable | personnel | horizontal | wind |
      | lrfd   | Eq. 2-2  | 1.4  | 1.2   | 1.4      | 0         | 0          | 0    |
      | lrfd   | Eq. 2-3  | 1.2  | 1.2   | 1.4      | 1.6       | 1.6        | 0    |
      | lrfd   | Eq. 2-4  | 1.2  | 1.2   | 1.4      | 0.5       | 0          | 1.3  |
      | lrfd   | Eq. 2-5  | 1.2  | 1.2   | 1.4      | 0.5       | 0          | 0    |
      | lrfd   | Eq. 2-6  | 0.9  | 0     | 0        | 0         | 0          | 1.3  |
      | asd    | Eq. 2-7  | 1    | 1     | 1        | 0         | 0          | 0    |
      | asd    | Eq. 2-8  | 1    | 1     | 1        | 1         | 1          | 0    |
      | asd    | Eq. 2-9  | 1    | 1     | 1        | 1         | 0          | 1    |
      | asd    | Eq. 2-10 | 1    | 1     | 1        | 1         | 0          | 0    |
      | asd    | Eq. 2-11 | 1    | 0     | 0        | 0         | 0          | 1    |

  Scenario Outline: Concrete pressure takes 1.3 at full liquid head, and otherwise 1.5
    Given the facts:
      | design.method                  | <method> |
      | form.kind                      | wall     |
      | form.height                    | <height> |
      | concrete.unit_weight           | 150 pcf  |
      | concrete.slump                 | <slump>  |
      | concrete.temperature           | 80 F     |
      | pressure.chemistry_coefficient | 1.2      |
      | placement.rate                 | 4 ft/h   |
      | placement.vibration_depth      | 3 ft     |
      | placement.pumped_from_base     | <pumped> |
    Then pressure.required is <pressure>

    Examples:
      | method | height | slump | pumped | pressure |
      | ASD    | 12 ft  | 5 in  | no     | 720 psf  |
      | LRFD   | 12 ft  | 5 in  | no     | 1080 psf |
      | LRFD   | 12 ft  | 9 in  | no     | 2340 psf |
      | LRFD   | 4 ft   | 5 in  | no     | 780 psf  |
      | LRFD   | 12 ft  | 5 in  | yes    | 3375 psf |

  Scenario: A slab has no concrete pressure to factor
    Given form.kind is "slab"
    Then pressure.required is not applicable
    And lrfd.pressure is not applicable
