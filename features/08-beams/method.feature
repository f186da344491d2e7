Feature: One beam method for every member

  Background:
    Given the job "../../examples/handbook-wall.toml"

  Scenario Outline: Coefficients by the number of spans
    Given studs.spans is "<spans>"
    Then studs.moment is <M> lb*ft
    And studs.shear_force is <V> lb
    And studs.span_deflection is <D> in

    Examples:
      | spans | M     | V     | D       |
      | 1     | 490.0 | 540.0 | 0.06222 |
      | 2     | 490.0 | 750.0 | 0.02583 |
      | 3     | 392.0 | 708.0 | 0.03296 |
      | 7     | 392.0 | 708.0 | 0.03296 |

  Scenario: Two spans carry a warning
    Then the job has no note containing "25% more"
    Given wales.spans is "2"
    Then the job has a note containing "25% more"

  Scenario Outline: An overhang loads its member and all that holds it
    Given studs.overhang is "<a> in"
    Then studs.moment is <M> lb*ft
    And studs.shear_force is <V> lb
    And studs.reaction is <R> lb
    And ties.load is <tie> lb

    Examples:
      | a  | M     | V     | R    | tie  |
      | 6  | 392.0 | 746.6 | 1680 | 3360 |
      | 14 | 490.0 | 918.0 | 1890 | 3780 |
      | 26 | 1690  | 1432  | 3124 | 6249 |

  Scenario: Shear is never negative
    Given wales.spacing is "8 in"
    Then studs.shear_force is 0 lb

  Scenario Outline: Table 7.4
    Given sheathing.thickness is "<t>"
    And sheathing.face_grain is "<grain>"
    Then sheathing.inertia is <I> in^4
    And sheathing.section_modulus is <S> in^3
    And sheathing.shear_constant is <Q> in^2

    Examples:
      | t        | grain         | I     | S     | Q     |
      | 0.5 in   | strong way    | 0.077 | 0.268 | 5.153 |
      | 0.625 in | strong way    | 0.130 | 0.358 | 5.717 |
      | 0.75 in  | strong way    | 0.199 | 0.455 | 7.187 |
      | 0.875 in | strong way    | 0.296 | 0.584 | 8.555 |
      | 1 in     | strong way    | 0.427 | 0.737 | 9.374 |
      | 0.5 in   | perpendicular | 0.024 | 0.130 | 2.739 |
      | 0.625 in | perpendicular | 0.038 | 0.175 | 3.094 |
      | 0.75 in  | perpendicular | 0.092 | 0.306 | 4.063 |
      | 0.875 in | perpendicular | 0.151 | 0.422 | 6.028 |
      | 1 in     | perpendicular | 0.270 | 0.634 | 7.014 |
      | 19 mm    | strong way    | 0.199 | 0.455 | 7.187 |
      | 18 mm    | strong way    | 0.130 | 0.358 | 5.717 |

  Scenario: Plywood thinner than the table
    Given sheathing.thickness is "3/8 in"
    Then the check sheathing.bending is undetermined

  Scenario: Another panel without ratings
    Given sheathing.material is "other"
    Then the check sheathing.bending is undetermined
    And the check sheathing.shear is undetermined
    And the check sheathing.deflection is undetermined

  Scenario: Plywood kept hot
    Given lumber.temperature is "101 degF"
    Then the check sheathing.bending is undetermined

  Scenario: Flat plies act apart, and a flat piece is not deep
    Given wales.size is "2x6"
    And wales.flat is "yes"
    Then wales.deep is no
    And wales.allowable_moment is 525.0 lb*ft

  Scenario: A flat member that is deeper than it is wide
    Given studs.flat is "yes"
    And studs.width is "1.5 in"
    And studs.depth is "3.5 in"
    Then the check studs.bending is undetermined

  Scenario: Rough lumber is no larger than its nominal size
    Given studs.width is "2 in"
    And studs.depth is "4 in"
    Then studs.allowable_moment is 708.3 lb*ft
    Given studs.depth is "7.25 in"
    Then the check studs.bending is undetermined
    Given studs.width is "3.5 in"
    And studs.depth is "3.5 in"
    Then the check studs.bending is undetermined

  Scenario: Members that overlap
    Given studs.spacing is "3 in"
    And studs.plies is "2"
    Then the check studs.fit passes
    Given studs.plies is "3"
    Then the check studs.fit fails

  Scenario: Ties closer together than the studs
    Given ties.spacing is "12 in"
    Then the check wales.layout passes
    Given ties.spacing is "11 in"
    Then the check wales.layout fails

  Scenario: More spans than the form has room for
    Then the job has no note containing "too low"
    Given form.height is "6 ft"
    Then the job has a note containing "too low"
