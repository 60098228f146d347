# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-adafruit.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Adafruit character LCD backpack and RGB LCD plate

maintainers:
  - The textlcd project <textlcd@example.invalid>

description:
  The backpack drives the panel through an MCP23008, and the plate through an
  MCP23017. Their wiring is fixed, so no property describes it. The default
  character-rom is a00.

$ref: textlcd-common.yaml#

properties:
  compatible:
    enum:
      - adafruit,lcd-backpack
      - adafruit,rgb-lcd-plate

  reg:
    maxItems: 1

  backlight-color:
    description: The colour that the plate's backlight starts with, as 0xRRGGBB.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xffffff
    default: 0xffffff

required:
  - compatible
  - reg

if:
  properties:
    compatible:
      contains:
        const: adafruit,lcd-backpack
then:
  properties:
    backlight-color: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@21 {
            compatible = "adafruit,rgb-lcd-plate";
            reg = <0x21>;
            backlight-color = <0xffff00>;
        };
    };
