# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-compatible character LCD on GPIOs or I2C

maintainers:
  - The textlcd project <textlcd@example.invalid>

description: |
  A character LCD or OLED module, attached in one of four ways:

  - Its parallel bus is wired to GPIOs, directly or through an expander. Every
    node that hit,hd44780.yaml allows, and that describes a panel that can
    exist, is valid here with the same meaning.
  - It has a backpack, and its node is a child of the I2C bus.
  - It has a PCF8574 backpack, and its node is elsewhere. The backpack property
    then points to a port on the bus.
  - Its controller has I2C built in.

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780
          - icore,aip31066
          - sunplus,splc780d1
          - winstar,ws0010
      - items:
          - enum:
              - icore,aip31066
              - sunplus,splc780d1
              - winstar,ws0010
          - const: hit,hd44780
      - description: A panel with a PCF8574 or PCF8574A backpack
        const: hd44780-pcf8574
      - description: The backpack of a panel whose node is elsewhere
        const: hd44780-pcf8574-port
      - description:
          Adafruit's MCP23008 backpack and MCP23017 plate, whose pins are fixed
        enum:
          - adafruit,lcd-backpack
          - adafruit,rgb-lcd-plate
      - description: Controllers with I2C built in
        enum:
          - icore,aip31068l
          - sitronix,st7032i
          - sitronix,st7036i
          - solomon,ssd1311
          - wisechip,us2066
      - description:
          An AIP31068L, and a chip for the light at an address of its own,
          which must have no node
        enum:
          - dfrobot,lcd1602-rgb
          - dfrobot,lcd1602-rgb-v2
          - dfrobot,lcd1602-v1.0
          - dfrobot,lcd1602-v1.1
          - seeed,grove-lcd-rgb
          - seeed,grove-lcd-rgb-v5
          - waveshare,lcd1602-i2c
          - waveshare,lcd1602-rgb
      - description:
          Repeats the size of a panel on I2C, for programs that read it from
          the platform device auxdisplay. No driver binds to it.
        const: textlcd-size

  reg:
    maxItems: 1

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    description:
      E. A panel with two controllers has a second line, for the third and
      fourth rows.
    minItems: 1
    maxItems: 2

  rs-gpios:
    maxItems: 1

  rw-gpios:
    description: R/W. It stays low unless bus-readable is set.
    maxItems: 1

  backpack:
    description:
      An hd44780-pcf8574-port, in place of the four properties above. An overlay
      cannot delete those, so it may fill them with null phandles. If they name
      lines all the same, these are used when their expander has taken the
      port's address, or when nothing answers there.
    $ref: /schemas/types.yaml#/definitions/phandle

  size-of:
    description: The panel whose size a textlcd-size repeats.
    $ref: /schemas/types.yaml#/definitions/phandle

  controller:
    description: The controller behind an hd44780-pcf8574.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - hit,hd44780
      - icore,aip31066
      - sunplus,splc780d1
      - winstar,ws0010
    default: hit,hd44780

  data-pins:
    description:
      The backpack's pins for DB4 to DB7; 4 to 7 by default. No two signals
      may share a pin, in this property or across the five.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  enable-pins:
    description: Its pin for E, 2 by default, and for a second controller's.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  rs-pin:
    description: Its pin for RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  rw-pin:
    description:
      Its pin for R/W. If this is absent and another signal has the default
      pin, R/W is taken to be grounded.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  backlight-pin:
    description:
      Its pin for the light. If this is absent and another signal has the
      default pin, the backpack does not switch the light.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 3

  backlight-active-low:
    description: The light is on while backlight-pin is low.
    type: boolean

  sitronix,bias:
    description: The glass is driven at a bias of 1/4 or 1/5.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]
    default: 5

  sitronix,no-booster:
    description: Leaves the voltage doubler off, as a supply of 5 V needs.
    type: boolean

  sitronix,follower-ratio:
    description:
      Selects the follower's gain, of 1, 1.25, 1.5, 1.8, 2, 2.5, 3 and 3.75.
      4 suits a supply of 3.3 V, and 1 suits 5 V.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 4

  wisechip,sequential-segments:
    description:
      The OLED's segments are wired in sequence, not odd and even apart, as on
      Newhaven's 0216AW and 0216MW.
    type: boolean

  reset-gpios:
    description: Holds an ST7032i or ST7036i in reset while it is active.
    maxItems: 1

  bus-readable:
    description:
      The panel may drive the data lines. A 5 V panel that does so destroys
      3.3 V pins, so set this only if the levels match or are shifted.
    type: boolean

  display-width-chars:
    description:
      Columns. More than 40 are possible in a single row only. Where it
      is optional, it is 16.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Rows. Where it is optional, it is 2.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      The offset of the third and fourth rows from the first and second in the
      controller's memory, if it is not display-width-chars. Columns from this
      one on are not used.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  split-row:
    description: The one row is wired as two half rows, as on most 16x1 panels.
    type: boolean

  font-5x10:
    description: The one row has cells that are eleven dots tall.
    type: boolean

  character-rom:
    description:
      The controller's character set, which is a00, a02, cyrillic, european,
      st7032, us2066 or raw, in either letter case. raw means that it is
      unknown. An AIP31068L and Adafruit's boards have a00 by default, an
      ST7032i or ST7036i has st7032, and a US2066 or SSD1311 has us2066.
    $ref: /schemas/types.yaml#/definitions/string
    anyOf:
      - pattern: '^([Aa]0[02]|[Ss][Tt]7032|[Uu][Ss]2066|[Rr][Aa][Ww])$'
      - pattern: '^[Cc][Yy][Rr][Ii][Ll][Ll][Ii][Cc]$'
      - pattern: '^[Ee][Uu][Rr][Oo][Pp][Ee][Aa][Nn]$'
    default: raw

  exec-time-us:
    description:
      The longest that a data write or a short instruction takes; 62 on an
      AIP31068L, and 27 on an ST7032i or ST7036i.
    minimum: 1
    maximum: 10000
    default: 100

  clear-time-us:
    description:
      The longest that Clear or Home takes; 6200 on a WS0010, 2200 on an
      AIP31068L, and 1080 on an ST7032i or ST7036i.
    minimum: 1
    maximum: 1000000
    default: 4100

  bus-timing-percent:
    description:
      Stretches every set-up, pulse and hold time, for long cables and slow
      level shifters.
    minimum: 100
    maximum: 100000
    default: 100

  pwms:
    description: Drives V0 through a filter.
    maxItems: 1

  io-channels:
    description: A DAC or digital potentiometer that drives V0.
    maxItems: 1

  contrast-full-scale:
    description:
      The highest raw value of io-channels. Required if the converter's driver
      does not report it.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  contrast-range-percent:
    description:
      V0 as a share of its source's full scale. On an ST7032i or ST7036i it is
      a share of the chip's own 0 to 63, and <0 100> by default.
    items:
      - description: at the faintest contrast
        minimum: 0
        maximum: 100
        default: 40
      - description: at the darkest
        minimum: 0
        maximum: 100
        default: 0

  default-contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 100
    default: 50

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  backlight:
    description: A backlight device that dims it.
    $ref: /schemas/types.yaml#/definitions/phandle

  backlight-color:
    description: The colour that a colour light starts with, as 0xRRGGBB.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xffffff
    default: 0xffffff

  boot-message:
    description:
      A stream, as for /dev/lcd, that is shown from probe in place of the
      kernel's release. It may be empty.
    $ref: /schemas/types.yaml#/definitions/string

  marquee-ms:
    description:
      The time between the steps of a row that is too long, or 0 if such a row
      does not scroll.
    oneOf:
      - const: 0
      - minimum: 50
    default: 0

  backlight-timeout-ms:
    description:
      How long after the text last changed the light goes out, or 0 for never.
    default: 0

  vdd-supply: true

  label: true

required:
  - compatible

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

  # The bus: GPIOs or a port for a platform device, and an address otherwise
  - if:
      properties:
        compatible:
          contains:
            enum:
              - hit,hd44780
              - icore,aip31066
              - sunplus,splc780d1
              - winstar,ws0010
    then:
      properties:
        reg: false
      required: [display-width-chars, display-height-chars]
      if:
        not:
          required: [backpack]
      then:
        required: [data-gpios, enable-gpios, rs-gpios]
        dependencies:
          bus-readable: [rw-gpios]
    else:
      properties:
        backpack: false
      if:
        not:
          properties:
            compatible:
              contains:
                const: textlcd-size
      then:
        required: [reg]
  - if:
      required: [reg]
    then:
      properties:
        data-gpios: false
        enable-gpios: false
        rs-gpios: false
        rw-gpios: false

  # Backpacks
  - if:
      properties:
        compatible:
          contains:
            const: hd44780-pcf8574
    then:
      required: [display-width-chars, display-height-chars]
    else:
      properties:
        controller: false
      dependencies:
        data-pins: [backpack]
        enable-pins: [backpack]
        rs-pin: [backpack]
        rw-pin: [backpack]
        backlight-pin: [backpack]
        backlight-active-low: [backpack]
  - if:
      required: [bus-readable]
      not:
        required: [rw-pin]
    then:
      description: R/W needs its default pin.
      properties:
        data-pins:
          items:
            enum: [0, 2, 3, 4, 5, 6, 7]
          minItems: 4
          maxItems: 4
        enable-pins:
          items:
            enum: [0, 2, 3, 4, 5, 6, 7]
          minItems: 1
          maxItems: 2
        rs-pin:
          enum: [0, 2, 3, 4, 5, 6, 7]
        backlight-pin:
          enum: [0, 2, 3, 4, 5, 6, 7]

  - if:
      required: [reg]
      not:
        properties:
          compatible:
            contains:
              const: hd44780-pcf8574
    then:
      properties:
        bus-readable: false

  # Colour lights
  - if:
      not:
        properties:
          compatible:
            contains:
              enum:
                - adafruit,rgb-lcd-plate
                - dfrobot,lcd1602-rgb
                - dfrobot,lcd1602-rgb-v2
                - dfrobot,lcd1602-v1.1  # It has one colour, and ignores this.
                - seeed,grove-lcd-rgb
                - seeed,grove-lcd-rgb-v5
                - waveshare,lcd1602-rgb
    then:
      properties:
        backlight-color: false

  # Controllers with I2C built in
  - if:
      properties:
        compatible:
          contains:
            enum:
              - solomon,ssd1311
              - wisechip,us2066
    then:
      properties:
        display-height-chars:
          enum: [1, 2, 4]
        font-5x10: false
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
    else:
      properties:
        wisechip,sequential-segments: false
  - if:
      properties:
        compatible:
          contains:
            enum:
              - sitronix,st7032i
              - sitronix,st7036i
    then:
      properties:
        display-height-chars:
          maximum: 2
        font-5x10: false
        pwms: false
        io-channels: false
    else:
      properties:
        sitronix,bias: false
        sitronix,no-booster: false
        sitronix,follower-ratio: false
        reset-gpios: false

  # Nodes that are not panels
  - if:
      properties:
        compatible:
          contains:
            const: hd44780-pcf8574-port
    then:
      properties:
        $nodename: true
        phandle: true
        status: true
        compatible: true
        reg: true
      additionalProperties: false
  - if:
      properties:
        compatible:
          contains:
            const: textlcd-size
    then:
      properties:
        $nodename: true
        phandle: true
        status: true
        compatible: true
        display-width-chars: true
        display-height-chars: true
        size-of: true
      required: [display-width-chars, display-height-chars]
      additionalProperties: false
    else:
      properties:
        size-of: false

additionalProperties: false

examples:
  - |
    display-controller {
        compatible = "sunplus,splc780d1";
        label = "front";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        display-width-chars = <16>;
        display-height-chars = <1>;
        split-row;
        character-rom = "a00";
        pwms = <&pwm 0 50000>;
        contrast-range-percent = <30 5>;
        exec-time-us = <60>;
        bus-timing-percent = <200>;
        vdd-supply = <&lcd_5v>;
    };
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        /* A 40x4, whose second enable has the pin of R/W */
        display-controller@27 {
            compatible = "hd44780-pcf8574";
            reg = <0x27>;
            controller = "sunplus,splc780d1";
            enable-pins = <2 1>;
            display-width-chars = <40>;
            display-height-chars = <4>;
        };

        port: backpack@20 {
            compatible = "hd44780-pcf8574-port";
            reg = <0x20>;
        };

        display-controller@3e {
            compatible = "icore,aip31068l";
            reg = <0x3e>;
        };

        display-controller@21 {
            compatible = "adafruit,rgb-lcd-plate";
            reg = <0x21>;
            backlight-color = <0xffff00>;
        };

        display-controller@3d {
            compatible = "wisechip,us2066";
            reg = <0x3d>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };

        /* On 5 V */
        display-controller@3c {
            compatible = "sitronix,st7036i";
            reg = <0x3c>;
            display-width-chars = <20>;
            sitronix,bias = <4>;
            sitronix,no-booster;
            sitronix,follower-ratio = <1>;
            reset-gpios = <&gpio 17 1>;
        };
    };

    auxdisplay {
        compatible = "sunplus,splc780d1";
        backpack = <&port>;
        data-pins = <0 1 2 3>;
        enable-pins = <4>;
        rw-pin = <5>;
        rs-pin = <6>;
        backlight-pin = <7>;
        backlight-active-low;
        display-width-chars = <20>;
        display-height-chars = <4>;
    };

    auxdisplay2 {
        compatible = "textlcd-size";
        display-width-chars = <16>;
        display-height-chars = <2>;
    };
