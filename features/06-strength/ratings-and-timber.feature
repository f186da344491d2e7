Feature: A rating does not excuse the timber that the job names (6.1.1, 8.2.2.1, 8.2.3.1, 8.2.3.5)

  Scenario: A 2x4 under an inherited rating of the brace
    # The handbook's 2x4 takes 168 psi x 5.25 in^2 = 881 lb with a support at mid-length, and 224 lb without.
    Given the job "../../examples/handbook-wall.toml"
    And the facts:
      | brace.rated_load         | 3000 lb |
      | brace.size               | 2x4     |
      | brace.weak_axis_supports | 0       |
    Then brace.axial is 3.57
    And the check brace.slenderness fails
    And the check brace.axial_tension has a capacity of 3000 lb
    And the job has a note containing "Both a rating and lumber are given for the brace"

  Scenario: The rating governs where it is the lower
    Given the job "../../examples/handbook-wall.toml"
    And brace.rated_load is "700 lb"
    Then the check brace.axial has a capacity of 700 lb
    And the check brace.axial fails

  Scenario Outline: A rating for a shorter brace does not count: 0.95 x 12.5 ft = 142.5 in
    Given the job "../../examples/handbook-wall.toml"
    And brace.size is not given
    And brace.rated_load is "3000 lb"
    And brace.length is "<length>"
    Then the check brace.rated_length is <status>

    Examples:
      | length   | status         |
      | 142.5 in | not applicable |
      | 142 in   | undetermined   |

  Scenario Outline: Any sign of timber calls for the rest of it
    Given the job "../../examples/handbook-wall.toml"
    And brace.size is not given
    And brace.rated_load is "3000 lb"
    Then the check brace.axial passes
    Given <fact> is "<value>"
    Then the check brace.axial is needs input

    Examples:
      | fact          | value  |
      | brace.species | SPF    |
      | brace.grade   | No. 2  |
      | brace.width   | 1.5 in |
      | brace.depth   | 3.5 in |

  Scenario: The handbook's unlaced 4x4 shore fails at 1.03 whatever its clamps are rated for
    Given the job "../../examples/handbook-slab.toml"
    And the facts:
      | shores.weak_axis_supports   | 0        |
      | shores.strong_axis_supports | 0        |
      | shores.rated_load           | 10000 lb |
    Then shores.axial is 1.03
    And the check shores.slenderness passes
    # A steel shore with a head plate: 3875 / 10,000.
    Given shores.size is not given
    And shores.width is "4 in"
    And shores.depth is "4 in"
    Then shores.axial is 0.3875

  Scenario: Lacing of 2x4 takes 1328 lb over 5 ft, against 18 x 77.5 = 1395 lb
    Given the job "../../examples/handbook-slab.toml"
    And lacing.rated_load is "5000 lb"
    And lacing.shores_held is "18"
    Then the check lacing.axial has a capacity of 1328 lb
    And the check lacing.axial fails

  Scenario: Sawn studs beside ratings
    # F_b' = 1500 x 1.25 x 0.85 = 1594 psi on 3.063 in^3. In shear, 175 x 1.25 x 0.97 x 5.25 / 1.5 = 742.7 lb, and
    # 720 plf x (3.5 + 1.5) in = 300 lb more goes straight to the wale. EI = 1,600,000 x 0.9 x 5.359.
    Given the job "../../examples/handbook-wall.toml"
    And the facts:
      | studs.rated_moment   | 5000 lb*ft        |
      | studs.rated_shear    | 5000 lb           |
      | studs.rated_reaction | 5000 lb           |
      | studs.stiffness      | 200000000 lb*in^2 |
    Then the check studs.bending has a capacity of 406.7 lb*ft
    And the check studs.shear has a capacity of 1042.7 lb
    And studs.rigidity is 7717500 lb*in^2 within 0.1%
    And the job has a note containing "Both ratings and lumber are given for the studs"
    Given wales.spacing is "30 in"
    Then the check studs.bending fails

  Scenario: Plyform beside ratings
    # 1545 x 1.25 x 0.455 / 12 = 73.23 lb ft. In shear, 57 x 1.25 x 7.187 = 512.1 lb, and 720 plf x 0.75 in = 45 lb.
    Given the job "../../examples/handbook-wall.toml"
    And the facts:
      | sheathing.rated_moment | 500 lb*ft |
      | sheathing.rated_shear  | 2000 lb   |
    Then the check sheathing.bending has a capacity of 73.23 lb*ft
    And the check sheathing.shear has a capacity of 557.1 lb
    # The listed values do not hold in steam, so the ratings stand alone.
    Given lumber.temperature is "120 F"
    Then the check sheathing.bending has a capacity of 500 lb*ft

  Scenario: Ties through a rated column form
    # 1.2 x (150 + 9000 x 4 / 80) = 720 psf, on 4 ft by 4 ft.
    Given the job "../../examples/rated-wall.toml"
    And the facts:
      | form.kind         | column  |
      | form.length       | 6 ft    |
      | form.thickness    | 6 ft    |
      | ties.spacing      | 48 in   |
      | ties.working_load | 3000 lb |
    Then ties.tension asks for wales.spacing
    Given wales.spacing is "48 in"
    Then the check ties.tension has a demand of 11520 lb
    And the verdict is fail
