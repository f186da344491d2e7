Feature: Wind on column forms (7.3.4.1, 7.3.4.3)

  Background:
    Given the facts:
      | form.kind        | column  |
      | form.height      | 14 ft   |
      | form.length      | 4 ft    |
      | form.duration    | 2 weeks |
      | wind.basic_speed | 90 mph  |
      | wind.exposure    | C       |
      | wind.accelerated | no      |

  Scenario Outline: A column is a chimney of ASCE 7-05 Figure 6-21
    Given the facts:
      | wind.column_shape | <shape>  |
      | form.height       | <height> |
      | form.length       | <side>   |
      | form.thickness    | <side>   |
      | wind.basic_speed  | <speed>  |
      | form.projection   | 1 in     |
    Then wind.column_coefficient is <coefficient>
    And wind.pressure is <pressure>
    And wind.overturning_moment[interior] is <moment>
    And wind.ends_differ is no

    Examples:
      | shape        | height  | side   | speed   | coefficient | pressure  | moment         |
      | square       | 2 ft    | 2 ft   | 140 mph | 1.3         | 23.83 psf | 47.65 lb*ft/ft |
      | square       | 14 ft   | 2 ft   | 140 mph | 1.4         | 25.66 psf | 2515 lb*ft/ft  |
      | square       | 50 ft   | 2 ft   | 140 mph | 2           | 47.23 psf | 59040 lb*ft/ft |
      | octagonal    | 2 ft    | 2 ft   | 140 mph | 1           | 19.35 psf | 38.69 lb*ft/ft |
      | octagonal    | 14 ft   | 2 ft   | 140 mph | 1.2         | 23.22 psf | 2275 lb*ft/ft  |
      | octagonal    | 50 ft   | 2 ft   | 140 mph | 1.4         | 34.9 psf  | 43624 lb*ft/ft |
      | smooth round | 2 ft    | 2 ft   | 140 mph | 0.5         | 15 psf    | 30 lb*ft/ft    |
      | smooth round | 14 ft   | 2 ft   | 140 mph | 0.6         | 15 psf    | 1470 lb*ft/ft  |
      | smooth round | 50 ft   | 2 ft   | 140 mph | 0.7         | 17.45 psf | 21812 lb*ft/ft |
      | rough round  | 2 ft    | 2 ft   | 140 mph | 0.7         | 15 psf    | 30 lb*ft/ft    |
      | rough round  | 14 ft   | 2 ft   | 140 mph | 0.8         | 15.48 psf | 1517 lb*ft/ft  |
      | rough round  | 50 ft   | 2 ft   | 140 mph | 0.9         | 22.44 psf | 28044 lb*ft/ft |
      | round        | 2 ft    | 2 ft   | 140 mph | 0.8         | 15.48 psf | 30.95 lb*ft/ft |
      | round        | 14 ft   | 2 ft   | 140 mph | 1           | 19.35 psf | 1896 lb*ft/ft  |
      | round        | 50 ft   | 2 ft   | 140 mph | 1.2         | 29.91 psf | 37392 lb*ft/ft |
      | round        | 0.5 ft  | 0.5 ft | 90 mph  | 0.7         | 15 psf    | 1.875 lb*ft/ft |
      | round        | 3.5 ft  | 0.5 ft | 90 mph  | 0.8         | 15 psf    | 91.88 lb*ft/ft |
      | round        | 12.5 ft | 0.5 ft | 90 mph  | 1.2         | 15 psf    | 1172 lb*ft/ft  |
      | square       | 16 ft   | 1 ft   | 140 mph | 1.7         | 31.58 psf | 4043 lb*ft/ft  |
      | square       | 30 ft   | 1 ft   | 140 mph | 2           | 42.42 psf | 19087 lb*ft/ft |
      | square       | 14 ft   | 2 ft   | 90 mph  | 1.4         | 15 psf    | 1470 lb*ft/ft  |

  Scenario Outline: The narrower side sets the slenderness, and half the wind acts on it at the same time
    # The form stands 12 in. beyond each face, so it is 6 ft by 4 ft: sqrt((1470 x 6)^2 + (735 x 4)^2) = 9297.
    Given the facts:
      | form.thickness | <thickness> |
      | form.width     | <width>     |
    Then wind.column_coefficient is 1.4
    And wind.cross_moment is 735 lb*ft/ft
    And wind.combined_moment is 9297 lb*ft

    Examples:
      | thickness | width |
      | 24 in     |       |
      |           | 2 ft  |
      | 24 in     | 2 ft  |

  Scenario: A very rough round form is too big for the coefficient of a small one, though its concrete is not
    # q = 8.9 psf or more, so 0.5 ft of concrete gives under 2.5, and 1.5 ft of form gives over 4.4. h/D is 7.
    Given the facts:
      | wind.column_shape | round  |
      | form.height       | 3.5 ft |
      | form.length       | 0.5 ft |
      | form.thickness    | 0.5 ft |
      | form.projection   | 6 in   |
    Then wind.column_coefficient is 1.0

  Scenario: The plan is needed
    Then wind.pressure asks for form.thickness

  Scenario: A wide column is questioned
    Given the facts:
      | form.length    | 8 ft |
      | form.thickness | 2 ft |
    Then wind.pressure has a note containing "as a wall"

  Scenario: A wall has no combined moment
    Given the facts:
      | form.kind | wall |
    Then wind.combined_moment is not applicable
    And wind.column_coefficient is not applicable

  Scenario: A slab form is no wider than its concrete
    # 70 plf at the top of a 10 ft form: sqrt((700 x 60)^2 + (350 x 40)^2) = 44,272.
    Given the facts:
      | form.kind      | slab  |
      | form.height    | 10 ft |
      | form.length    | 60 ft |
      | form.width     | 40 ft |
      | form.thickness | 8 in  |
      | form.depth     | 12 in |
    Then wind.combined_moment is 44272 lb*ft
