Feature: The generic wind force on wall forms (7.3.4.5a)
  The force is 15 psf times the height, under five conditions. Amendment E5 adds a sixth, on exposure.

  Background:
    Given the facts:
      | form.kind        | wall    |
      | form.height      | 12 ft   |
      | form.length      | 30 ft   |
      | form.duration    | 2 weeks |
      | wind.basic_speed | 90 mph  |
      | wind.exposure    | C       |
      | wind.accelerated | no      |

  Scenario Outline: The wall of the handbook's section 7.8
    Given the edition "<edition>"
    Then wind.generic_wall_force is 180 plf
    And wind.generic_wall_force is governed by Eq. 7.3.4.5a
    And wind.generic_wall_force cites 7.3.4.5a
    And wind.generic_wall_force assumes form.top_elevation

    Examples:
      | edition          |
      | draft            |
      | draft-as-printed |

  Scenario Outline: It applies while the speed is at most 90 mph
    Given the edition "<edition>"
    And wind.basic_speed is "<speed>"
    Then wind.generic_wall_force is <force>
    And the condition "the basic wind speed is at most 90 mph" of wind.generic_wall_force is met

    Examples:
      | edition          | speed          | force   |
      | draft            | 89.9 mph       | 180 plf |
      | draft            | 90 mph         | 180 plf |
      | draft            | 40.2336 m/s    | 180 plf |
      | draft            | 144.84096 km/h | 180 plf |
      | draft-as-printed | 89.9 mph       | 180 plf |
      | draft-as-printed | 90 mph         | 180 plf |
      | draft-as-printed | 40.2336 m/s    | 180 plf |
      | draft-as-printed | 144.84096 km/h | 180 plf |

  Scenario Outline: It does not apply unless the speed is at most 90 mph
    Given the edition "<edition>"
    And wind.basic_speed is "<speed>"
    Then wind.generic_wall_force is not applicable
    And the condition "the basic wind speed is at most 90 mph" of wind.generic_wall_force is not met
    And wind.generic_wall_force has a note containing "the basic wind speed is at most 90 mph"

    Examples:
      | edition          | speed     |
      | draft            | 90.1 mph  |
      | draft            | 40.24 m/s |
      | draft-as-printed | 90.1 mph  |
      | draft-as-printed | 40.24 m/s |

  Scenario Outline: It applies while the form is at most 20 ft tall
    Given the edition "<edition>"
    And form.height is "<height>"
    Then wind.generic_wall_force is <force>
    And the condition "the top is at most 20 ft above the ground" of wind.generic_wall_force is met

    Examples:
      | edition          | height  | force      |
      | draft            | 19.9 ft | 298.5 plf  |
      | draft            | 20 ft   | 300 plf    |
      | draft            | 6.096 m | 4.378 kN/m |
      | draft-as-printed | 19.9 ft | 298.5 plf  |
      | draft-as-printed | 20 ft   | 300 plf    |
      | draft-as-printed | 6.096 m | 4.378 kN/m |

  Scenario Outline: It does not apply unless the form is at most 20 ft tall
    Given the edition "<edition>"
    And form.height is "<height>"
    Then wind.generic_wall_force is not applicable
    And the condition "the top is at most 20 ft above the ground" of wind.generic_wall_force is not met
    And wind.generic_wall_force has a note containing "the top is at most 20 ft above the ground"

    Examples:
      | edition          | height   |
      | draft            | 20.01 ft |
      | draft            | 21 ft    |
      | draft            | 6.097 m  |
      | draft-as-printed | 20.01 ft |
      | draft-as-printed | 21 ft    |
      | draft-as-printed | 6.097 m  |

  Scenario Outline: It applies while a raised form's top is within 20 ft of the ground
    Given the edition "<edition>"
    And form.top_elevation is "<top>"
    Then wind.generic_wall_force is <force>
    And the condition "the top is at most 20 ft above the ground" of wind.generic_wall_force is met

    Examples:
      | edition          | top     | force   |
      | draft            | 19.9 ft | 180 plf |
      | draft            | 20 ft   | 180 plf |
      | draft            | 6.096 m | 180 plf |
      | draft-as-printed | 19.9 ft | 180 plf |
      | draft-as-printed | 20 ft   | 180 plf |
      | draft-as-printed | 6.096 m | 180 plf |

  Scenario Outline: It does not apply unless a raised form's top is within 20 ft of the ground
    Given the edition "<edition>"
    And form.top_elevation is "<top>"
    Then wind.generic_wall_force is not applicable
    And the condition "the top is at most 20 ft above the ground" of wind.generic_wall_force is not met
    And wind.generic_wall_force has a note containing "the top is at most 20 ft above the ground"

    Examples:
      | edition          | top      |
      | draft            | 20.01 ft |
      | draft            | 6.097 m  |
      | draft-as-printed | 20.01 ft |
      | draft-as-printed | 6.097 m  |

  Scenario: A tall form in an excavation is still too tall
    Given form.height is "21 ft"
    And form.top_elevation is "10 ft"
    Then wind.generic_wall_force is not applicable

  Scenario Outline: It applies while it stands under 6 weeks
    Given the edition "<edition>"
    And form.duration is "<duration>"
    Then wind.generic_wall_force is <force>
    And the condition "the form stands for less than 6 weeks" of wind.generic_wall_force is met

    Examples:
      | edition          | duration  | force   |
      | draft            | 5.9 weeks | 180 plf |
      | draft            | 41 days   | 180 plf |
      | draft-as-printed | 5.9 weeks | 180 plf |
      | draft-as-printed | 41 days   | 180 plf |

  Scenario Outline: It does not apply unless it stands under 6 weeks
    Given the edition "<edition>"
    And form.duration is "<duration>"
    Then wind.generic_wall_force is not applicable
    And the condition "the form stands for less than 6 weeks" of wind.generic_wall_force is not met
    And wind.generic_wall_force has a note containing "the form stands for less than 6 weeks"

    Examples:
      | edition          | duration |
      | draft            | 6 weeks  |
      | draft            | 42 days  |
      | draft            | 43 days  |
      | draft-as-printed | 6 weeks  |
      | draft-as-printed | 42 days  |
      | draft-as-printed | 43 days  |

  Scenario Outline: It applies while the site is free of speed-up
    Given the edition "<edition>"
    And wind.accelerated is "<accelerated>"
    Then wind.generic_wall_force is <force>
    And the condition "the wind is not accelerated" of wind.generic_wall_force is met

    Examples:
      | edition          | accelerated | force   |
      | draft            | no          | 180 plf |
      | draft-as-printed | no          | 180 plf |

  Scenario Outline: It does not apply unless the site is free of speed-up
    Given the edition "<edition>"
    And wind.accelerated is "<accelerated>"
    Then wind.generic_wall_force is not applicable
    And the condition "the wind is not accelerated" of wind.generic_wall_force is not met
    And wind.generic_wall_force has a note containing "the wind is not accelerated"

    Examples:
      | edition          | accelerated |
      | draft            | yes         |
      | draft-as-printed | yes         |

  Scenario Outline: It applies while the length is at most three heights
    Given the edition "<edition>"
    And form.height is "<height>"
    And form.length is "<length>"
    Then wind.generic_wall_force is <force>
    And the condition "the length is at most 3 times the height" of wind.generic_wall_force is met

    Examples:
      | edition          | height  | length    | force      |
      | draft            | 12 ft   | 35.9 ft   | 180 plf    |
      | draft            | 12 ft   | 36 ft     | 180 plf    |
      | draft            | 12.2 ft | 36.6 ft   | 183 plf    |
      | draft            | 12 ft   | 10.9728 m | 180 plf    |
      | draft            | 3.3 m   | 9.9 m     | 2.370 kN/m |
      | draft-as-printed | 12 ft   | 35.9 ft   | 180 plf    |
      | draft-as-printed | 12 ft   | 36 ft     | 180 plf    |
      | draft-as-printed | 12.2 ft | 36.6 ft   | 183 plf    |
      | draft-as-printed | 12 ft   | 10.9728 m | 180 plf    |
      | draft-as-printed | 3.3 m   | 9.9 m     | 2.370 kN/m |

  Scenario Outline: It does not apply unless the length is at most three heights
    Given the edition "<edition>"
    And form.height is "<height>"
    And form.length is "<length>"
    Then wind.generic_wall_force is not applicable
    And the condition "the length is at most 3 times the height" of wind.generic_wall_force is not met
    And wind.generic_wall_force has a note containing "the length is at most 3 times the height"

    Examples:
      | edition          | height  | length   |
      | draft            | 12 ft   | 36.1 ft  |
      | draft            | 12.2 ft | 36.61 ft |
      | draft            | 3.3 m   | 9.901 m  |
      | draft-as-printed | 12 ft   | 36.1 ft  |
      | draft-as-printed | 12.2 ft | 36.61 ft |
      | draft-as-printed | 3.3 m   | 9.901 m  |

  Scenario Outline: It applies while the form holds a wall
    Given the edition "<edition>"
    And form.kind is "<kind>"
    Then wind.generic_wall_force is <force>
    And the condition "the form holds a wall" of wind.generic_wall_force is met

    Examples:
      | edition          | kind | force   |
      | draft            | wall | 180 plf |
      | draft-as-printed | wall | 180 plf |

  Scenario Outline: It does not apply unless the form holds a wall
    Given the edition "<edition>"
    And form.kind is "<kind>"
    Then wind.generic_wall_force is not applicable
    And the condition "the form holds a wall" of wind.generic_wall_force is not met
    And wind.generic_wall_force has a note containing "the form holds a wall"

    Examples:
      | edition          | kind   |
      | draft            | column |
      | draft            | slab   |
      | draft-as-printed | column |
      | draft-as-printed | slab   |

  Scenario Outline: Exposures B and C take the force
    Given the edition "draft"
    And wind.exposure is "<exposure>"
    Then wind.generic_wall_force is 180 plf
    And the condition "the exposure is B or C" of wind.generic_wall_force is met

    Examples:
      | exposure |
      | B        |
      | C        |

  Scenario: With E5, exposure D does not
    Given the edition "draft"
    And wind.exposure is "D"
    Then wind.generic_wall_force is not applicable
    And wind.generic_wall_force cites amendment E5
    And the condition "the exposure is B or C" of wind.generic_wall_force is not met
    And wind.generic_wall_force has a note containing "the exposure is B or C"

  Scenario Outline: As printed, exposure has no bearing
    Given the edition "draft-as-printed"
    And wind.exposure is "<exposure>"
    Then wind.generic_wall_force is 180 plf
    And wind.generic_wall_force cites no amendment

    Examples:
      | exposure |
      | B        |
      | D        |
      |          |

  Scenario: Every unmet condition is named
    Given wind.exposure is "D"
    And form.height is "21 ft"
    Then wind.generic_wall_force has a note containing "the exposure is B or C"
    And wind.generic_wall_force has a note containing "the top is at most 20 ft above the ground"
    And wind.generic_wall_force has no note containing "the basic wind speed is at most 90 mph"

  Scenario Outline: No condition is taken as met for want of a fact
    Given <fact> is not given
    Then wind.generic_wall_force needs input
    And wind.generic_wall_force asks for <fact>

    Examples:
      | fact             |
      | form.kind        |
      | form.height      |
      | form.length      |
      | form.duration    |
      | wind.basic_speed |
      | wind.exposure    |
      | wind.accelerated |

  Scenario: Once one condition is unmet, nothing more is asked
    Given form.height is "21 ft"
    And wind.basic_speed is not given
    Then wind.generic_wall_force is not applicable
    And wind.generic_wall_force does not ask for wind.basic_speed
