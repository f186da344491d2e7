Feature: Figures behind the checks and notes on braces, shores and mudsills

  Scenario: The handbook's brace, 150 in. long and held at its middle
    # The minimum load gives 100 x 12 x 4 / 10 x 12.5 / 7.5, and the wind 180 x 6 x 4 / 10 x 12.5 / 7.5.
    Given the job "../../examples/handbook-wall.toml"
    Then brace.unfactored_minimum is 800.0 lb
    And brace.unfactored_wind is 720.0 lb
    # 2% of 800 lb, and 75 / 1.5 against 150 / 5.5.
    And brace.strut_force is 16.00 lb
    And brace.greatest_slenderness is 50.00
    And brace.stability_factor is 1.000

  Scenario: A shore that is wider than it is deep bends across its width
    Given the facts:
      | form.kind    | slab   |
      | shores.width | 5.5 in |
      | shores.depth | 3.5 in |
    Then shores.overall_side[strong axis] is 5.500 in
    And shores.overall_side[weak axis] is 3.500 in

  Scenario: With no joists described, the form's depth sets the headroom: 120 - 8 - 12
    Given the facts:
      | form.kind      | slab  |
      | form.height    | 10 ft |
      | form.thickness | 8 in  |
      | form.depth     | 12 in |
    Then shores.headroom is 100.0 in

  Scenario: A mudsill shorter than the shore is wide has no cantilever
    Given the job "../../examples/handbook-slab.toml"
    And shores.size is not given
    And shores.width is "7.5 in"
    And shores.depth is "7.5 in"
    And mudsill.length is "6 in"
    Then mudsill.cantilever is 0 in
