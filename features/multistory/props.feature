Feature: Shores and reshores under several floors (Multistory 2 to 4, 7.1.3.3, 8.2.3)
  A slab weighs 100 psf, its forms 5, a level of reshores 5, and the live load is 50. The lowest shores carry
  2 x 105 + 50 = 260 psf under the second floor. The lowest reshores carry 155 + 5 = 160 psf under the fourth.

  Background:
    Given the job "../jobs/tributary-eight-story.toml"

  Scenario: Each prop takes its 16 square feet
    Then shores.load is 4160 lb
    And reshores.load is 2560 lb
    And reshores.length is 112 in
    And reshores.axial is 0.4983
    And the check reshores.deflection has a demand of 0.01463 in
    And the check reshores.deflection passes
    And the check stringers.through_bearing has a demand of 339.6 psi
    And the check stringers.through_bearing passes
    And the check shores.bearing has a demand of 339.6 psi
    And the verdict is pass

  Scenario: A job's own load from above counts only where it is more
    Given load.from_above is "50 psf"
    Then shores.load is 4160 lb
    Given load.from_above is "400 psf"
    Then shores.load is 8880 lb
    And shores.load has a note containing "The excess is not put on the slabs"
    And the check stringers.through_bearing fails

  Scenario: One level of shores has nothing above it
    Given shoring.shored_levels is "1"
    Then shores.load is 2480 lb
    And the check stringers.through_bearing is not applicable

  Scenario Outline: A manufactured stringer is held to its rated reaction
    Given the facts:
      | stringers.size           |          |
      | stringers.rated_reaction | <rating> |
    Then the check stringers.through_reaction <result>

    Examples:
      | rating  | result |
      | 4200 lb | passes |
      | 4100 lb | fails  |

  Scenario Outline: The draft takes up to 20 percent off the live load of shores, and 40 off that of reshores
    Given the edition "<edition>"
    And the facts:
      | stringers.spacing    | 30 ft  |
      | shores.spacing       | 30 ft  |
      | reshores.spacing     | 20 ft  |
      | reshores.row_spacing | <rows> |
    Then shoring.peak_shore_load is <shores>
    And shoring.peak_reshore_load is <reshores>
    And the check shoring.slab_strength has a demand of 192.8 psf

    Examples:
      | edition    | rows  | shores  | reshores |
      | draft      | 10 ft | 250 psf | 158 psf  |
      | draft      | 40 ft | 250 psf | 140 psf  |
      | aci347r-14 | 40 ft | 260 psf | 160 psf  |
      | aci347-04  | 40 ft | 260 psf | 160 psf  |

  Scenario: The minimum combined load holds after the reduction
    Given form.thickness is "2 in"
    Then shoring.peak_reshore_load is 105 psf
    And shoring.peak_shore_load is 130 psf

  Scenario: Reshores at 5 ft each way need lacing
    Given the facts:
      | reshores.spacing     | 5 ft |
      | reshores.row_spacing | 5 ft |
    Then reshores.axial is 1.378
    And the check reshores.axial fails
    Given the facts:
      | reshores.weak_axis_supports   | 1 |
      | reshores.strong_axis_supports | 1 |
    Then reshores.axial is 0.3327
    And reshores.lacing_force is 80 lb
    And the job has a note containing "It has to carry 80 lb for each reshore"

  Scenario: A rated reshore
    Given reshores.rated_load is "2500 lb"
    Then reshores.axial is 1.024
    And the check attest:8.3.4 is needs_attestation

  Scenario: Reshored levels need reshores
    Given the facts:
      | reshores.size        | |
      | reshores.spacing     | |
      | reshores.row_spacing | |
    Then the check reshores.axial is needs_input
    And reshores is not described
    And the verdict is incomplete
    Given shoring.reshored_levels is "0"
    Then the check reshores.axial is not applicable

  Scenario: No room for a reshore
    Given form.height is "8 in"
    Then reshores.length is undetermined

  Scenario: The mudsill under a reshore is 20 in. long, and 3.5 + 6 in. is more than its width
    Then the check reshores.bearing has a demand of 209 psi
    And the check reshores.sill_bending has a demand of 363 lb*ft
    And the check reshores.sill_shear has a demand of 864 lb
    And the check reshores.sill_bearing has a demand of 1993 psf

  Scenario: Reshores far apart overload their mudsills
    Given the facts:
      | reshores.spacing        | 12 ft    |
      | reshores.row_spacing    | 12 ft    |
      | design.deflection_limit | 0.125 in |
    Then the check reshores.bearing fails
    And the check reshores.sill_bending fails
    And the check reshores.sill_shear fails
    And the check reshores.sill_bearing fails
    And the check reshores.deflection fails
