# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of HD44780-compatible character displays

maintainers:
  - The textlcd project <textlcd@example.invalid>

description:
  These properties apply to a character LCD or OLED panel however it is
  attached. The schema for each kind of hardware refers to this one.

select: false

properties:
  display-width-chars:
    description:
      The number of columns. Only a panel with one row can have more than 40.
      Where this property is optional, the default is 16.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description:
      The number of rows. Where this property is optional, the default is 2.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      In the controller's memory, the third and fourth rows start this many
      characters after the first and second. The default is display-width-chars.
      If it is less than that, the remaining columns are not used.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  split-row:
    description:
      The panel has one row that is wired as two half rows, as most 16x1 panels
      do.
    type: boolean

  font-5x10:
    description: The panel has one row, and its cells are eleven dots tall.
    type: boolean

  character-rom:
    description:
      The controller's character set. It is one of a00, a02, cyrillic, european,
      st7032, us2066 and raw, in upper or lower case. Use raw if the character
      set is unknown. That is the default, unless the schema for the hardware
      gives another.
    $ref: /schemas/types.yaml#/definitions/string
    anyOf:
      - pattern: '^([Aa]0[02]|[Ss][Tt]7032|[Uu][Ss]2066|[Rr][Aa][Ww])$'
      - pattern: '^[Cc][Yy][Rr][Ii][Ll][Ll][Ii][Cc]$'
      - pattern: '^[Ee][Uu][Rr][Oo][Pp][Ee][Aa][Nn]$'
    default: raw

  exec-time-us:
    description:
      The longest time that the controller takes for a data write, or for an
      instruction other than Clear and Home. The schema for the hardware may
      give another default.
    minimum: 1
    maximum: 10000
    default: 100

  clear-time-us:
    description:
      The longest time that the controller takes for Clear or Home. The default
      for a WS0010 is 6200, and the schema for the hardware may give another.
    minimum: 1
    maximum: 1000000
    default: 4100

  bus-timing-percent:
    description:
      Every set-up, pulse and hold time is stretched to this percentage. Raise
      it for long cables and slow level shifters.
    minimum: 100
    maximum: 100000
    default: 100

  pwms:
    description: The PWM that drives the contrast pin, V0, through a filter.
    maxItems: 1

  io-channels:
    description:
      The DAC or digital potentiometer that drives the contrast pin, V0.
    maxItems: 1

  contrast-full-scale:
    description:
      The highest raw value of the converter in io-channels. It is required if
      the converter's driver does not report its range.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  contrast-range-percent:
    description:
      The range of V0, as percentages of the full scale of the PWM or converter
      that drives it.
    items:
      - description: The level that gives the faintest text.
        minimum: 0
        maximum: 100
        default: 40
      - description: The level that gives the darkest text.
        minimum: 0
        maximum: 100
        default: 0

  default-contrast:
    description:
      The contrast that the panel starts with, from 0 for the faintest text to
      100 for the darkest.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 100
    default: 50

  backlight-gpios:
    description: The GPIO that switches the backlight on and off.
    maxItems: 1

  backlight:
    description: The backlight device that dims the panel's backlight.
    $ref: /schemas/types.yaml#/definitions/phandle

  backlight-timeout-ms:
    description:
      The backlight goes out when the text has not changed for this long. With
      0, it stays on.
    default: 0

  boot-message:
    description:
      The text that the panel shows at first, in place of the kernel's release.
      It may be empty, and it may contain the same escape sequences as text that
      is written to /dev/lcd.
    $ref: /schemas/types.yaml#/definitions/string

  marquee-ms:
    description:
      A row that is too long for the panel scrolls by one step in this time.
      With 0, it does not scroll.
    oneOf:
      - const: 0
      - minimum: 50
    default: 0

  vdd-supply: true

  label: true

dependencies:
  contrast-full-scale: [io-channels]

allOf:
  - not:
      required: [pwms, io-channels]
  - not:
      required: [split-row, font-5x10]
  - if:
      properties:
        display-height-chars:
          enum: [2, 3, 4]
    then:
      properties:
        display-width-chars:
          maximum: 40
        split-row: false
        font-5x10: false

additionalProperties: true
