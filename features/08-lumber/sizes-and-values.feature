Feature: Sizes and design values of lumber (Handbook 7.5, 7.5.4, 7.5.5, and 8.3.3)
  The slab is of dry Spruce-Pine-Fir No. 2, listed at 875 psi in bending and 1150 psi in compression.

  Background:
    Given the job "../../examples/handbook-slab.toml"

  Scenario Outline: Each size has its dressed section and its factors
    Given the facts:
      | shores.size | <size> |
    Then shores.width is <b> in
    And shores.depth is <d> in
    And shores.area is <A> in^2 within 0.1%
    And shores.section_modulus is <S> in^3 within 0.1%
    And shores.inertia is <I> in^4
    And shores.size_factor is <C_F>
    And shores.size_factor_compression is <C_Fc>
    And shores.flat_use_value is <C_fu>

    Examples:
      | size | b   | d     | A     | S     | I     | C_F | C_Fc | C_fu |
      | 2x3  | 1.5 | 2.5   | 3.75  | 1.563 | 1.953 | 1.5 | 1.15 | 1    |
      | 2x4  | 1.5 | 3.5   | 5.25  | 3.063 | 5.359 | 1.5 | 1.15 | 1.1  |
      | 2x6  | 1.5 | 5.5   | 8.25  | 7.563 | 20.8  | 1.3 | 1.1  | 1.15 |
      | 2x8  | 1.5 | 7.25  | 10.88 | 13.14 | 47.63 | 1.2 | 1.05 | 1.15 |
      | 2x10 | 1.5 | 9.25  | 13.88 | 21.39 | 98.93 | 1.1 | 1    | 1.2  |
      | 2x12 | 1.5 | 11.25 | 16.88 | 31.64 | 178   | 1   | 1    | 1.2  |
      | 3x4  | 2.5 | 3.5   | 8.75  | 5.104 | 8.932 | 1.5 | 1.15 | 1.1  |
      | 3x6  | 2.5 | 5.5   | 13.75 | 12.6  | 34.66 | 1.3 | 1.1  | 1.15 |
      | 3x8  | 2.5 | 7.25  | 18.13 | 21.9  | 79.39 | 1.2 | 1.05 | 1.15 |
      | 4x4  | 3.5 | 3.5   | 12.25 | 7.146 | 12.51 | 1.5 | 1.15 | 1    |
      | 4x6  | 3.5 | 5.5   | 19.25 | 17.65 | 48.53 | 1.3 | 1.1  | 1.05 |
      | 4x8  | 3.5 | 7.25  | 25.38 | 30.66 | 111.1 | 1.3 | 1.05 | 1.05 |
      | 4x10 | 3.5 | 9.25  | 32.38 | 49.91 | 230.8 | 1.2 | 1    | 1.1  |
      | 4x12 | 3.5 | 11.25 | 39.38 | 73.83 | 415.3 | 1.1 | 1    | 1.1  |

  Scenario Outline: Each species and grade has its values, with the size factor in them
    Given the facts:
      | lumber.species | <species> |
      | lumber.grade   | <grade>   |
      | brace.size     | <size>    |
    Then brace.reference_bending is <F_b> psi
    And brace.reference_bearing is <F_cp> psi
    And brace.reference_compression is <F_c> psi
    And brace.reference_shear is <F_v> psi
    And brace.reference_modulus is <E> ksi
    And brace.reference_minimum_modulus is <E_min> ksi
    And brace.reference_tension is <F_t> psi

    Examples:
      | species            | grade        | size | F_b    | F_cp | F_c    | F_v | E    | E_min | F_t     |
      | Douglas Fir-Larch  | No. 2        | 2x4  | 1350   | 625  | 1552.5 | 180 | 1600 | 580   | 607.5   |
      | DF-L               | Construction | 2x4  | 1000   | 625  | 1650   | 180 | 1500 | 550   | 450     |
      | Douglas Fir-South  | No. 2        | 2x4  | 1275   | 520  | 1552.5 | 180 | 1200 | 440   | 573.75  |
      | DF-S               | Construction | 2x3  | 975    | 520  | 1650   | 180 | 1200 | 440   | 438.75  |
      | Spruce-Pine-Fir    | No. 2        | 2x4  | 1312.5 | 425  | 1322.5 | 135 | 1400 | 510   | 590.625 |
      | SPF                | Construction | 2x4  | 1000   | 425  | 1400   | 135 | 1300 | 470   | 450     |
      | Hem-Fir            | No. 2        | 2x4  | 1275   | 405  | 1495   | 150 | 1300 | 470   | 573.75  |
      | HF                 | Construction | 2x4  | 975    | 405  | 1550   | 150 | 1300 | 470   | 438.75  |
      | Southern Pine 2005 | No. 2        | 2x4  | 1500   | 565  | 1650   | 175 | 1600 | 580   | 675     |
      | Southern Pine 2005 | No. 2        | 2x6  | 1250   | 565  | 1600   | 175 | 1600 | 580   | 562.5   |
      | Southern Pine 2005 | No. 2        | 2x8  | 1200   | 565  | 1550   | 175 | 1600 | 580   | 540     |
      | Southern Pine 2005 | Construction | 2x4  | 1100   | 565  | 1800   | 175 | 1500 | 550   | 495     |
      | Southern Pine      | No. 2        | 2x4  | 1100   | 565  | 1450   | 175 | 1400 | 510   | 675     |
      | Southern Pine      | No. 2        | 2x6  | 1000   | 565  | 1400   | 175 | 1400 | 510   | 600     |
      | Southern Pine      | No. 2        | 2x8  | 925    | 565  | 1350   | 175 | 1400 | 510   | 550     |
      | Southern Pine      | No. 2        | 2x10 | 800    | 565  | 1300   | 175 | 1400 | 510   | 475     |
      | Southern Pine      | No. 2        | 2x12 | 750    | 565  | 1250   | 175 | 1400 | 510   | 450     |

  Scenario Outline: Lumber that is not listed has no strength
    Given the facts:
      | brace.species | <species> |
      | brace.grade   | <grade>   |
      | brace.size    | <size>    |
    Then the check brace.axial is undetermined
    And the check brace.axial_tension is undetermined

    Examples:
      | species            | grade        | size |
      | Southern Pine 2005 | No. 2        | 2x10 |
      | Southern Pine 2005 | Construction | 2x3  |
      | Southern Pine      | Construction | 2x4  |
      | SPF                | Construction | 2x3  |
      | Hem-Fir            | Construction | 2x6  |

  Scenario Outline: The old Southern Pine values carry a warning
    Given the facts:
      | shores.species | <species> |
    Then shores.axial has <note> containing "unsafe for lumber sold today"

    Examples:
      | species            | note    |
      | Southern Pine 2005 | a note  |
      | Southern Pine      | no note |

  Scenario: No species or grade is assumed
    Given lumber.species is not given
    And lumber.grade is not given
    Then the check shores.axial is needs_input

  Scenario: Own values take no size factor, and give way to the species of a part
    Given the facts:
      | lumber.bending         | 1200 psi |
      | lumber.compression     | 1000 psi |
      | lumber.shear           | 100 psi  |
      | lumber.bearing         | 500 psi  |
      | lumber.modulus         | 1200 ksi |
      | lumber.minimum_modulus | 400 ksi  |
      | joists.species         | Hem-Fir  |
      | joists.grade           | No. 2    |
    And lumber.species is not given
    And lumber.grade is not given
    Then shores.reference_bending is 1200 psi
    And shores.reference_compression is 1000 psi
    And shores.reference_shear is 100 psi
    And shores.reference_bearing is 500 psi
    And shores.reference_modulus is 1200 ksi
    And shores.reference_minimum_modulus is 400 ksi
    And brace.reference_tension is 540 psi
    And joists.reference_bending is 1105 psi
    And the job has a note containing "its own design values"

  Scenario: An own tension value
    Given the facts:
      | lumber.tension | 300 psi |
    Then brace.reference_tension is 300 psi

  Scenario: Own values in part do not pass without a species for the rest
    Given the facts:
      | lumber.bending | 1200 psi |
    And lumber.species is not given
    Then the check shores.axial is needs_input

  Scenario Outline: An own modulus lowers the modulus for stability and never raises it
    Given the facts:
      | lumber.modulus | <E> |
    Then shores.reference_minimum_modulus is <E_min>

    Examples:
      | E        | E_min   |
      | 700 ksi  | 255 ksi |
      | 2000 ksi | 510 ksi |

  Scenario: The modulus given in place of the modulus for stability
    Given the facts:
      | lumber.minimum_modulus | 1400 ksi |
    Then the check shores.axial is undetermined

  Scenario: Rough lumber has its real section
    Given the facts:
      | shores.width | 4 in     |
      | shores.depth | 101.6 mm |
    Then shores.area is 16 in^2
    And the check shores.axial passes

  Scenario Outline: A section larger than its nominal size contradicts it
    Given the facts:
      | <fact> | <value> |
    Then the check <check> is undetermined

    Examples:
      | fact          | value  | check           |
      | shores.width  | 4.1 in | shores.axial    |
      | brace.depth   | 9 in   | brace.axial     |
      | mudsill.depth | 3 in   | mudsill.bending |
      | mudsill.width | 11 in  | mudsill.bending |
