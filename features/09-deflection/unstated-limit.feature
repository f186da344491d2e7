Feature: A limit on deflection that the job does not state (9.1.2)

  Scenario: L/240 is used, and the answer says so
    Given the job "../../examples/handbook-slab.toml"
    Then the job has no note containing "L/240 is used"
    Given design.deflection_ratio is not given
    Then the check joists.deflection has a capacity of 0.250 in
    And the job has a note containing "L/240 is used"
