Feature: Wind on elevated slab forms (7.3.4.6)

  Background:
    Given the facts:
      | form.kind        | slab    |
      | form.height      | 10 ft   |
      | form.thickness   | 8 in    |
      | form.depth       | 12 in   |
      | form.duration    | 2 weeks |
      | wind.basic_speed | 90 mph  |
      | wind.exposure    | C       |
      | wind.accelerated | no      |

  Scenario: The generic force acts at the top
    Then wind.generic_slab_force is 70 plf
    And wind.overturning_moment[interior] is 700 lb*ft/ft
    And wind.overturning_moment[end] is 700 lb*ft/ft
    And wind.ends_differ is no
    And wind.pressure is not applicable

  Scenario Outline: Each condition of the generic force
    Given the facts:
      | <fact> | <within> |
    Then wind.generic_slab_force is 70 plf

    Examples:
      | fact               | within   |
      | form.top_elevation | 40 ft    |
      | form.duration      | 41 days  |
      | form.depth         | 609.6 mm |
      | form.thickness     | 12 in    |
      | wind.exposure      | B        |

  Scenario Outline: Any one of them turns it away
    Given the facts:
      | <fact> | <beyond> |
    Then wind.generic_slab_force is not applicable

    Examples:
      | fact                 | beyond  |
      | form.kind            | wall    |
      | wind.basic_speed     | 91 mph  |
      | form.top_elevation   | 40.1 ft |
      | form.height          | 41 ft   |
      | form.duration        | 6 weeks |
      | wind.accelerated     | yes     |
      | form.depth           | 24.1 in |
      | form.thickness       | 12.1 in |
      | form.edge_height     | 13 in   |
      | wind.exposure        | D       |
      | wind.detailed_method | yes     |

  Scenario: As printed it applies in exposure D
    Given the edition "draft-as-printed"
    And the facts:
      | wind.exposure | D |
    Then wind.generic_slab_force is 70 plf

  Scenario: Appendix C of the thesis
    Given the facts:
      | wind.detailed_method | yes   |
      | form.height          | 40 ft |
      | form.depth           | 2 ft  |
      | form.edge_height     | 1 ft  |
    Then wind.slab_force is 70.1 plf within 0.5%
    And wind.deck_force is 38.6 plf within 0.5%
    And wind.edge_force is 31.66 plf

  Scenario: Wind along the joists leaves the other direction to be checked
    Given the facts:
      | wind.detailed_method | yes                |
      | form.height          | 40 ft              |
      | form.depth           | 2 ft               |
      | form.edge_height     | 1 ft               |
      | wind.direction       | parallel to joists |
    Then wind.slab_force is 66.84 plf
    And the check wind.other_direction is needs attestation

  Scenario Outline: The leeward edge form is sheltered on a small slab
    Given the facts:
      | wind.detailed_method | yes      |
      | form.height          | 40 ft    |
      | form.depth           | 2 ft     |
      | form.edge_height     | 1 ft     |
      | form.length          | <length> |
      | form.width           | <width>  |
    Then wind.slab_force is <force>

    Examples:
      | length | width | force     |
      | 2 ft   | 2 ft  | 54.53 plf |
      | 13 ft  | 5 ft  | 64.2 plf  |
      | 5 ft   | 13 ft | 64.2 plf  |
      | 60 ft  | 40 ft | 70.36 plf |

  Scenario: The minimum pressure holds
    Given the facts:
      | wind.detailed_method | yes    |
      | wind.basic_speed     | 60 mph |
    Then wind.slab_force is 25 plf

  Scenario Outline: Only a wholly shielded slab form drops to the minimum
    Given the facts:
      | obstruction.all_sides | yes      |
      | obstruction.height    | <height> |
      | obstruction.distance  | 10 ft    |
      | obstruction.overhang  | 20 ft    |
    Then wind.slab_force is <force>

    Examples:
      | height  | force  |
      | 15 ft   | 25 plf |
      | 14.9 ft | 70 plf |

  Scenario: A rational analysis
    Given the facts:
      | wind.rational_pressure | 60 psf |
    Then wind.slab_force is 100 plf

  Scenario: The depth is not assumed
    Given the facts:
      | form.depth |  |
    Then wind.slab_force needs input

  Scenario: A wall has none of this
    Given the facts:
      | form.kind | wall |
    Then wind.slab_force is not applicable
    And wind.edge_force is not applicable
