Feature: Stability of deep members

  Background:
    Given the job "../../examples/handbook-slab.toml"

  Scenario: A stated restraint gives full strength
    Then joists.deep is yes
    And joists.stability_factor is 1.000
    And stringers.deep is no

  Scenario Outline: Without it, NDS 3.3.3 applies
    Given joists.lateral_restraint is not given
    And joists.size is "<size>"
    And stringers.spacing is "<span> in"
    Then joists.stability_factor is <C_L> within 0.1%

    Examples:
      | size | span | C_L    |
      | 2x6  | 60   | 0.9293 |
      | 2x12 | 60   | 0.7734 |
      | 2x12 | 144  | 0.4032 |
      | 2x12 | 286  | 0.2207 |

  Scenario: Past a slenderness of 50 there is no strength
    Given joists.lateral_restraint is not given
    And joists.size is "2x12"
    And stringers.spacing is "287 in"
    Then joists.stability_factor is 0
    And the check joists.bending fails

  Scenario: A short unbraced length counts only with a stated restraint
    Given joists.unbraced_length is "20 in"
    Then joists.stability_factor is 0.9852 within 0.1%
    Given joists.lateral_restraint is not given
    Then joists.free_length is 60 in
    And the job has a note containing "is not counted"

  Scenario: The restraint grows with the depth
    Given joists.size is "2x8"
    Then the job has no note containing "hold one edge"
    Given joists.size is "2x10"
    Then the job has a note containing "hold one edge"
    And the job has no note containing "bridging"
    Given joists.size is "2x12"
    Then the job has a note containing "bridging"
    And the job has no note containing "so deep"
    Given joists.depth is "12 in"
    Then the job has a note containing "so deep"

  Scenario: A deep stud
    Given the facts:
      | form.kind            | wall               |
      | lumber.species       | Southern Pine 2005 |
      | lumber.moisture      | 20%                |
      | studs.size           | 2x4                |
      | wales.spacing        | 28 in              |
    Then studs.deep is no
    Given studs.size is "2x6"
    Then studs.deep is yes
    And studs.stability_factor is 0.9797 within 0.1%
