Feature: Whole jobs under aci347r-14-si

  Background:
    Given the edition "aci347r-14-si"

  Scenario Outline: An example passes once it is attested
    Given the job "../../examples/<job>.toml"
    Then the verdict is incomplete
    Given section 4 is attested
    Then the verdict is pass
    And the check <check> passes
    And <check> cites <section>

    Examples:
      | job           | check          | section          |
      | handbook-wall | anchor.sliding | Draft 21.2.1.3.4 |
      | column        | clamps.tension | Draft 8.2.2.1    |
      | handbook-slab | shores.axial   | Draft 8.2.3.3    |
      | metric-wall   | brace.axial    | Draft 6.1.1      |

  Scenario Outline: A tie keeps a factor of 2.0 at liquid head under both methods
    Given the job "../../examples/handbook-wall.toml"
    Given concrete.slump is "9 in"
    Given design.method is "<method>"
    Then ties.tension is 2.17

    Examples:
      | method |
      | ASD    |
      | LRFD   |
