Feature: Lacing and mudsills (8.2.3.1, 8.2.3.5, Handbook 7.7.4)
  Each shore carries 3875 lb, so the lacing takes 77.5 lb for each shore that it holds.

  Background:
    Given the job "../../examples/handbook-slab.toml"

  Scenario Outline: The shares of the shores add up
    Given the facts:
      | lacing.shores_held | <held> |
    Then the check lacing.axial has a demand of <force> lb
    And the check lacing.axial has a capacity of 1328 lb
    And the check lacing.axial <result>

    Examples:
      | held | force  | result |
      | 1    | 77.5   | passes |
      | 17   | 1317.5 | passes |
      | 18   | 1395.0 | fails  |

  Scenario: Tension governs lacing that is held in line
    Given the facts:
      | lacing.weak_axis_supports | 3 |
    Then lacing.capacity is 3876 lb
    And lacing.axial has a note containing "holds the lacing in line"

  Scenario Outline: Lacing is no shorter than the gap that it crosses
    Given the facts:
      | stringers.spacing           | 4 ft     |
      | shores.strong_axis_supports | <strong> |
      | lacing.length               | <given>  |
    Then lacing.design_length is <used>
    And the check lacing.slenderness <result>

    Examples:
      | strong | given  | used   | result |
      | 1      | 1 ft   | 5 ft   | passes |
      | 0      | 1 ft   | 4 ft   | passes |
      | 1      | 113 in | 113 in | fails  |

  Scenario Outline: Rated lacing
    Given the facts:
      | lacing.rated_load | <rating> |
    And lacing.size is not given
    Then the check lacing.axial <result>
    And the check lacing.slenderness is not applicable

    Examples:
      | rating | result |
      | 465 lb | passes |
      | 464 lb | fails  |

  Scenario: Laced shores need their lacing
    Given lacing.size is not given
    And lacing.shores_held is not given
    Then the check lacing.axial is needs_input
    And the verdict is incomplete

  Scenario: The number of shores held is not assumed
    Given lacing.shores_held is not given
    Then lacing.axial asks for lacing.shores_held

  Scenario: Shores without supports need none
    Given the facts:
      | shores.weak_axis_supports   | 0 |
      | shores.strong_axis_supports | 0 |
    And lacing.size is not given
    And lacing.shores_held is not given
    Then the check lacing.axial is not applicable

  Scenario Outline: A mudsill bends, shears and bears on the soil
    Given the facts:
      | mudsill.size   | <size>   |
      | mudsill.plies  | <plies>  |
      | mudsill.length | <length> |
    Then mudsill.bearing is <soil>
    And mudsill.bending is <bending>
    And mudsill.shear is <shear>
    And shores.bearing is 0.7443

    Examples:
      | size | plies | length | soil   | bending | shear  |
      | 2x10 | 2     | 20 in  | 0.7541 | 0.6583  | 0.4189 |
      | 2x10 | 1     | 20 in  | 1.073  | 1.874   | 1.192  |
      | 2x6  | 2     | 12 in  | 2.114  | 0.4324  | 0.4784 |
      | 2x10 | 2     | 100 in | 0.2514 | 2.573   | 0.5534 |
      | 2x10 | 1     | 6 in   | 3.577  | 0.1434  | 0      |

  Scenario: A sill counts no further than the nearest shore
    Given the facts:
      | mudsill.length    | 100 in |
      | stringers.spacing | 3 ft   |
    Then mudsill.effective_length is 36 in

  Scenario: A narrow sill is crushed
    Given the facts:
      | mudsill.size | 2x3 |
    Then shores.bearing is 1.042
    And the check shores.bearing fails

  Scenario: The soil is not assumed
    Given soil.allowable_bearing is not given
    Then mudsill.bearing asks for soil.allowable_bearing

  Scenario: Soil without a mudsill asks for one
    Given mudsill.size is not given
    And mudsill.plies is not given
    And mudsill.length is not given
    Then the check mudsill.bearing is needs_input

  Scenario: Neither soil nor mudsill
    Given mudsill.size is not given
    And mudsill.plies is not given
    And mudsill.length is not given
    And soil.allowable_bearing is not given
    Then the check mudsill.bearing is not applicable
    And mudsill is not described
