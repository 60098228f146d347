# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character OLEDs with a US2066 or SSD1311 controller

maintainers:
  - The textlcd project <textlcd@example.invalid>

description:
  These controllers have I2C built in. Their default character-rom is us2066. A
  panel with four rows must have 20 columns.

$ref: textlcd-common.yaml#

properties:
  compatible:
    enum:
      - solomon,ssd1311
      - wisechip,us2066

  reg:
    maxItems: 1

  wisechip,sequential-segments:
    description:
      The OLED's segments are wired in sequence, as on Newhaven's 0216AW and
      0216MW. Without this property, odd and even segments are wired apart.
    type: boolean

  display-height-chars:
    enum: [1, 2, 4]

  font-5x10: false

required:
  - compatible
  - reg

if:
  properties:
    display-height-chars:
      const: 4
  required: [display-height-chars]
then:
  properties:
    display-width-chars:
      const: 20
  required: [display-width-chars]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@3d {
            compatible = "wisechip,us2066";
            reg = <0x3d>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
