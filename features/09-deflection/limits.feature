Feature: Limits on deflection

  Background:
    Given the job "../../examples/handbook-slab.toml"

  Scenario: The contract's ratio, or else 240
    Then joists.deflection_limit is 0.1667 in
    Given design.deflection_ratio is not given
    Then joists.deflection_limit is 0.25 in

  Scenario: A fixed limit holds as well as the ratio
    Given design.deflection_limit is "2 mm"
    Then stringers.deflection_limit is 2 mm
    And the check stringers.deflection fails
    And sheathing.deflection_limit is 0.04444 in
    And shores.deflection_limit is 2 mm

  Scenario: Shortening of a shore
    Then the check shores.deflection has a demand of 0.02268 in
    And the check shores.deflection has a capacity of 0.2788 in
    Given design.deflection_limit is "0.02 in"
    Then the check shores.deflection fails
    Given shores.rated_load is "6000 lb"
    Then the check shores.deflection fails
    Given shores.size is not given
    Then the check shores.deflection is not applicable

  Scenario Outline: Overhangs
    Given joists.overhang is "<a> in"
    Then joists.tip_deflection is <tip> in
    And joists.tip_limit is <limit> in
    And the check joists.overhang_deflection is <status>

    Examples:
      | a  | tip     | limit   | status |
      | 12 | 0.01175 | 0.06667 | pass   |
      | 24 | 0.1063  | 0.1333  | pass   |
      | 30 | 0.2196  | 0.1667  | fail   |

  Scenario: The fixed limit holds at a tip
    Then the check joists.overhang_deflection is not applicable
    Given joists.overhang is "24 in"
    And design.deflection_limit is "0.1 in"
    Then joists.tip_limit is 0.1 in
    And the check joists.overhang_deflection fails

  Scenario: Live load is left out of deflection only on request
    Then joists.deflection_load is 206.7 plf
    Given design.deflection_without_live_load is "yes"
    Then joists.deflection_load is 140 plf
    And sheathing.deflection_load is 105 plf
    And joists.line_load is 206.7 plf

  Scenario: A walkway needs strength but not stiffness
    Given sheathing.walkway_only is "yes"
    And joists.walkway_only is "yes"
    Then the check sheathing.deflection is not applicable
    And the check joists.deflection is not applicable
    And the check joists.bending passes
    And the check stringers.deflection passes
    And the job has a note containing "only a walkway"

  Scenario: Joists under sheathing that shapes concrete are no walkway
    Given joists.walkway_only is "yes"
    And joists.size is "2x4"
    Then the check joists.deflection fails
    And the job has a note containing "in spite of walkway_only"
