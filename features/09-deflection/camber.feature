Feature: Camber

  Background:
    Given the job "../../examples/handbook-slab.toml"

  Scenario: No camber
    Then the check joists.camber_amount is not applicable
    And the check joists.camber_span is not applicable
    And the check attest:9.2.1 is not applicable
    And the check attest:9.2.1.1 is not applicable
    And the check attest:9.2.1.2 is not applicable
    And the check attest:9.2.1.3 is not applicable
    And the check attest:9.2.1.4 is not applicable

  Scenario: Camber offsets the deflection under dead load
    Given joists.spans is "1"
    And joists.camber is "0.05 in"
    Then joists.net_deflection is 0.01762 in
    And joists.net_deflection is governed by Eq. 9.1.2.1a
    And the check joists.camber_amount has a demand of 0.05000 in
    And the check joists.camber_amount has a capacity of 0.06762 in
    And the check joists.camber_span passes
    And the check attest:9.2.1 is needs_attestation
    And the check attest:9.2.1.1 is needs_attestation
    And the check attest:9.2.1.2 is needs_attestation
    And the check attest:9.2.1.3 is needs_attestation
    And the check attest:9.2.1.4 is needs_attestation

  Scenario: Too much camber
    Given joists.spans is "1"
    And joists.camber is "0.07 in"
    Then joists.net_deflection is 0 in
    And the check joists.camber_amount fails

  Scenario: Overhangs leave less deflection to take the camber out
    Given joists.spans is "1"
    And joists.camber is "0.05 in"
    And joists.overhang is "18 in"
    Then the check joists.camber_amount has a demand of 0.05000 in
    And the check joists.camber_amount has a capacity of 0.03841 in
    And the check joists.camber_amount fails

  Scenario: Camber over inner supports needs a detail
    Given stringers.camber is "1 mm"
    Then the check stringers.camber_span fails
    Given stringers.camber_detail is "Sheet F-3"
    Then the check stringers.camber_span passes
