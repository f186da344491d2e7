Feature: The handbook's slab form (7.7)

  Background:
    Given the job "../../examples/handbook-slab.toml"

  Scenario: 5/8 in. plywood
    Then the check sheathing.bending has a demand of 27.56 lb*ft
    And the check sheathing.bending has a capacity of 57.62 lb*ft
    And the check sheathing.shear has a demand of 114.3 lb
    And the check sheathing.shear has a capacity of 407.3 lb
    And the check sheathing.bearing has a demand of 11.48 psi
    And the check sheathing.bearing has a capacity of 210.0 psi
    And the check sheathing.deflection has a demand of 0.02994 in
    And the check sheathing.deflection has a capacity of 0.04444 in
    And the check sheathing.deflection passes

  Scenario: 1/2 in. plywood fails on deflection alone
    Given sheathing.thickness is "1/2 in"
    Then the check sheathing.bending passes
    And the check sheathing.shear passes
    And the check sheathing.deflection fails

  Scenario: 2x6 joists
    Then the check joists.bending has a demand of 516.7 lb*ft
    And the check joists.bending has a capacity of 896.1 lb*ft
    And the check joists.shear has a demand of 495.1 lb
    And the check joists.shear has a capacity of 928.1 lb
    And the check joists.bearing has a demand of 196.8 psi
    And the check joists.bearing has a capacity of 425.0 psi
    And the check joists.deflection has a demand of 0.05287 in
    And the check joists.deflection has a capacity of 0.1667 in
    And the check joists.bending passes
    Given joists.size is "2x4"
    Then the check joists.bending fails

  Scenario: 4x6 stringers
    Then the check stringers.bending has a demand of 1938 lb*ft
    And the check stringers.bending has a capacity of 2091 lb*ft
    And the check stringers.shear has a demand of 1857 lb
    And the check stringers.shear has a capacity of 2166 lb
    And the check stringers.bearing has a demand of 316.3 psi
    And the check stringers.bearing has a capacity of 425.0 psi
    And the check stringers.deflection has a demand of 0.08497 in
    And the check stringers.deflection has a capacity of 0.1667 in
    And the check stringers.bending passes
    Given stringers.size is "4x4"
    Then the check stringers.bending fails
    And the check stringers.shear fails

  Scenario: Rated joists
    Given joists.rated_moment is "3000 lb*ft"
    And joists.rated_shear is "2000 lb"
    And joists.rated_reaction is "1000 lb"
    And joists.stiffness is "150000000 lb*in^2"
    Then the check joists.end_reaction has a demand of 1033 lb
    And the check joists.end_reaction has a capacity of 1000 lb
    And the check joists.end_reaction fails

  Scenario: Wind does not bend a deck
    Then the check form.wind_on_members is not applicable
    And the job has a note containing "Wind uplift on the empty deck"

  Scenario: An overhang calls for a way to stop uplift
    Then the check form.uplift_method is not applicable
    Given joists.overhang is "12 in"
    Then the check form.uplift_method is needs_attestation
