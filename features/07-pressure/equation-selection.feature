Feature: Table 7.2.2.1a selects the pressure equation
  Unless a scenario changes it, the wall takes Eq. 7.2.2.1b: 150 + 9000 x 5 / 60 = 900 psf, under a liquid head of
  150 x 12 = 1800 psf.

  Background:
    Given the facts:
      | form.kind                 | wall    |
      | form.height               | 12 ft   |
      | concrete.unit_weight      | 150 pcf |
      | concrete.slump            | 4 in    |
      | concrete.temperature      | 60 F    |
      | concrete.cement           | I       |
      | concrete.slag             | 0%      |
      | concrete.fly_ash          | 0%      |
      | concrete.retarder         | no      |
      | placement.rate            | 5 ft/h  |
      | placement.vibration_depth | 4 ft    |

  Scenario Outline: Each row of the table
    Given the edition "<edition>"
    And the facts:
      | form.kind                 | <kind>   |
      | form.height               | <height> |
      | concrete.slump            | <slump>  |
      | placement.vibration_depth | <depth>  |
      | placement.rate            | <rate>   |
    Then pressure.max is <pressure>
    And pressure.max is governed by Eq. 7.2.2.1<eq>
    And pressure.max cites 7.2.2.1

    Examples: Corrected
      | edition | kind   | height | slump | depth | rate    | eq | pressure   |
      | draft   | wall   | 12 ft  | 9 in  | 2 ft  | 5 ft/h  | a  | 1800 psf   |
      | draft   | column | 12 ft  | 9 in  | 2 ft  | 5 ft/h  | a  | 1800 psf   |
      | draft   | wall   | 12 ft  | 4 in  | 6 ft  | 5 ft/h  | a  | 1800 psf   |
      | draft   | column | 12 ft  | 4 in  | 6 ft  | 5 ft/h  | a  | 1800 psf   |
      | draft   | column | 20 ft  | 4 in  | 2 ft  | 5 ft/h  | b  | 900.0 psf  |
      | draft   | column | 20 ft  | 4 in  | 2 ft  | 10 ft/h | b  | 1650.0 psf |
      | draft   | column | 20 ft  | 4 in  | 2 ft  | 18 ft/h | b  | 2850.0 psf |
      | draft   | wall   | 12 ft  | 4 in  | 2 ft  | 5 ft/h  | b  | 900.0 psf  |
      | draft   | wall   | 20 ft  | 4 in  | 2 ft  | 5 ft/h  | c  | 1106.7 psf |
      | draft   | wall   | 12 ft  | 4 in  | 2 ft  | 10 ft/h | c  | 1340.0 psf |
      | draft   | wall   | 20 ft  | 4 in  | 2 ft  | 10 ft/h | c  | 1340.0 psf |
      | draft   | wall   | 12 ft  | 4 in  | 2 ft  | 18 ft/h | a  | 1800 psf   |
      | draft   | wall   | 20 ft  | 4 in  | 2 ft  | 18 ft/h | a  | 3000 psf   |

    Examples: As printed
      | edition          | kind   | height | slump | depth | rate    | eq | pressure   |
      | draft-as-printed | wall   | 12 ft  | 9 in  | 2 ft  | 5 ft/h  | a  | 1800 psf   |
      | draft-as-printed | column | 12 ft  | 9 in  | 2 ft  | 5 ft/h  | a  | 1800 psf   |
      | draft-as-printed | wall   | 12 ft  | 4 in  | 6 ft  | 5 ft/h  | a  | 1800 psf   |
      | draft-as-printed | column | 12 ft  | 4 in  | 6 ft  | 5 ft/h  | a  | 1800 psf   |
      | draft-as-printed | column | 20 ft  | 4 in  | 2 ft  | 5 ft/h  | b  | 900.0 psf  |
      | draft-as-printed | column | 20 ft  | 4 in  | 2 ft  | 10 ft/h | b  | 1650.0 psf |
      | draft-as-printed | column | 20 ft  | 4 in  | 2 ft  | 18 ft/h | b  | 2850.0 psf |
      | draft-as-printed | wall   | 12 ft  | 4 in  | 2 ft  | 5 ft/h  | b  | 900.0 psf  |
      | draft-as-printed | wall   | 20 ft  | 4 in  | 2 ft  | 5 ft/h  | c  | 1100.0 psf |
      | draft-as-printed | wall   | 12 ft  | 4 in  | 2 ft  | 10 ft/h | c  | 1333.3 psf |
      | draft-as-printed | wall   | 20 ft  | 4 in  | 2 ft  | 10 ft/h | c  | 1333.3 psf |
      | draft-as-printed | wall   | 12 ft  | 4 in  | 2 ft  | 18 ft/h | a  | 1800 psf   |
      | draft-as-printed | wall   | 20 ft  | 4 in  | 2 ft  | 18 ft/h | a  | 3000 psf   |

  Scenario Outline: A slump of 7 in. is the last that the fitted equations cover
    Given concrete.slump is "<value>"
    Then pressure.max is <pressure>
    And pressure.max is governed by Eq. 7.2.2.1<eq>

    Examples:
      | value    | eq | pressure  |
      | 6.99 in  | b  | 900 psf   |
      | 7 in     | b  | 900 psf   |
      | 7.01 in  | a  | 1800 psf  |
      | 177.7 mm | b  | 43.09 kPa |
      | 177.8 mm | b  | 43.09 kPa |
      | 17.78 cm | b  | 43.09 kPa |
      | 177.9 mm | a  | 86.18 kPa |

  Scenario Outline: Vibration to 4 ft is the deepest that they cover
    Given placement.vibration_depth is "<value>"
    Then pressure.max is <pressure>
    And pressure.max is governed by Eq. 7.2.2.1<eq>

    Examples:
      | value    | eq | pressure  |
      | 3.99 ft  | b  | 900 psf   |
      | 4 ft     | b  | 900 psf   |
      | 48 in    | b  | 900 psf   |
      | 4.01 ft  | a  | 1800 psf  |
      | 1.2191 m | b  | 43.09 kPa |
      | 1.2192 m | b  | 43.09 kPa |
      | 1.2193 m | a  | 86.18 kPa |

  Scenario Outline: A slow wall is tall above 14 ft
    Given form.height is "<value>"
    Then pressure.max is <pressure>
    And pressure.max is governed by Eq. 7.2.2.1<eq>

    Examples:
      | value    | eq | pressure   |
      | 13.99 ft | b  | 900 psf    |
      | 14 ft    | b  | 900 psf    |
      | 14'-0"   | b  | 900 psf    |
      | 14.01 ft | c  | 1106.7 psf |
      | 4.2671 m | b  | 43.09 kPa  |
      | 4.2672 m | b  | 43.09 kPa  |
      | 4.2673 m | c  | 52.99 kPa  |

  Scenario Outline: A wall is fast from 7 ft/h
    Given placement.rate is "<value>"
    Then pressure.max is <pressure>
    And pressure.max is governed by Eq. 7.2.2.1<eq>

    Examples:
      | value      | eq | pressure   |
      | 6.99 ft/h  | b  | 1198.5 psf |
      | 7 ft/h     | c  | 1200.0 psf |
      | 7.01 ft/h  | c  | 1200.5 psf |
      | 2.1335 m/h | b  | 57.45 kPa  |
      | 2.1336 m/h | c  | 57.46 kPa  |
      | 2.1337 m/h | c  | 57.46 kPa  |

  Scenario Outline: A wall takes liquid head above 15 ft/h
    Given placement.rate is "<value>"
    Then pressure.max is <pressure>
    And pressure.max is governed by Eq. 7.2.2.1<eq>

    Examples:
      | value      | eq | pressure   |
      | 14.99 ft/h | c  | 1572.9 psf |
      | 15 ft/h    | c  | 1573.3 psf |
      | 15.01 ft/h | a  | 1800 psf   |
      | 4.571 m/h  | c  | 75.32 kPa  |
      | 4.572 m/h  | c  | 75.33 kPa  |
      | 4.573 m/h  | a  | 86.18 kPa  |

  Scenario Outline: Plan dimensions decide between wall and column
    Given the facts:
      | form.kind      | <kind>      |
      | form.length    | <length>    |
      | form.thickness | <thickness> |
      | form.width     | <width>     |
      | placement.rate | 10 ft/h     |
    Then pressure.element is "<element>"
    And pressure.max is <pressure>

    Examples:
      | kind   | length   | thickness | width   | element | pressure   |
      | wall   | 6.49 ft  | 12 in     |         | column  | 1650.0 psf |
      | wall   | 6.5 ft   | 12 in     |         | column  | 1650.0 psf |
      | wall   | 6.51 ft  | 12 in     |         | wall    | 1340.0 psf |
      | wall   | 6 ft     |           | 2 ft    | column  | 1650.0 psf |
      | column | 1.9811 m | 300 mm    |         | column  | 1650.0 psf |
      | column | 1.9812 m | 300 mm    |         | column  | 1650.0 psf |
      | column | 1.9813 m | 300 mm    |         | wall    | 1340.0 psf |
      | column | 2 ft     | 78 in     |         | column  | 1650.0 psf |
      | column | 2 ft     | 79 in     |         | wall    | 1340.0 psf |
      | column | 2 ft     |           | 6.5 ft  | column  | 1650.0 psf |
      | column | 2 ft     |           | 6.51 ft | wall    | 1340.0 psf |
      | column | 8 ft     |           |         | wall    | 1340.0 psf |
      | column |          |           |         | column  | 1650.0 psf |
      | column | 6 ft     |           |         | column  | 1650.0 psf |
      | wall   |          |           |         | wall    | 1340.0 psf |
      | wall   | 6 ft     |           |         | column  | 1650.0 psf |
      | wall   |          | 12 in     |         | wall    | 1340.0 psf |

  Scenario: A short wall is told that it counts as a column
    Given form.length is "6 ft"
    And form.thickness is "12 in"
    Then pressure.max has a note containing "this wall counts as a column"

  Scenario: A wide column is told that it counts as a wall
    Given form.kind is "column"
    And form.length is "8 ft"
    Then pressure.max has a note containing "this column counts as a wall"

  Scenario: A long wall gets no such note
    Given form.length is "30 ft"
    And form.thickness is "12 in"
    Then pressure.max has no note containing "counts as"

  Scenario Outline: Self-consolidating concrete takes liquid head
    Given the edition "<edition>"
    And concrete.self_consolidating is "yes"
    Then pressure.max is 1800 psf
    And pressure.max is governed by Eq. 7.2.2.1a

    Examples:
      | edition          |
      | draft            |
      | draft-as-printed |

  Scenario: Ordinary concrete, placed from the top, is assumed
    Then pressure.max assumes concrete.self_consolidating
    And pressure.max assumes placement.pumped_from_base

  Scenario: A slab has no lateral pressure
    Given form.kind is "slab"
    Then pressure.max is not applicable
    And pressure.depth_of_max is not applicable
