{
  "formatVersion": 2,
  "name": "Untitled project",
  "currency": "USD",
  "uncertainty": {
    "capacity": 0,
    "budget": 0
  },
  "method": {
    "weights": "standard",
    "goalBounds": "min-max",
    "adjust": "fewest-moves"
  },
  "criteria": [ {
    "id": "price",
    "name": "Price",
    "unit": "$",
    "preference": "none"
  }, {
    "id": "delay",
    "name": "Delay",
    "unit": "days",
    "preference": "smaller",
    "upper": [ 1, 2, 3, 4, 5 ]
  }, {
    "id": "damage",
    "name": "Damage",
    "unit": "%",
    "preference": "smaller",
    "upper": [ 1, 3, 5, 8, 11 ]
  } ],
  "unitCost": "price",
  "lots": [ {
    "id": "lot0",
    "name": "Lot 0",
    "returns": 5,
    "load": 0.5,
    "rules": {
      "maxProviders": 3
    }
  }, {
    "id": "lot1",
    "name": "Lot 1",
    "returns": 3
  } ],
  "providers": [ {
    "name": "P60",
    "capacity": 2,
    "budget": 58,
    "minOrder": 2,
    "values": {
      "delay": 3.97,
      "damage": 1
    },
    "quotes": {
      "lot0": {
        "fixedCost": 25,
        "values": {
          "price": 9.190000000000001,
          "delay": 2
        },
        "breaks": [ {
          "from": 6,
          "unitCost": 19.35
        } ],
        "incremental": true
      }
    }
  }, {
    "name": "P21",
    "capacity": 7,
    "budget": 75,
    "values": {
      "delay": 0.44,
      "damage": 1
    },
    "quotes": {
      "lot0": {
        "values": {
          "price": 11.379999999999999
        },
        "breaks": [ {
          "from": 3,
          "unitCost": 6.58
        }, {
          "from": 4,
          "unitCost": -23.84
        } ],
        "incremental": true
      },
      "lot1": {
        "fixedCost": 15,
        "values": {
          "price": 14.52
        }
      }
    }
  }, {
    "name": "P72",
    "committed": 1,
    "minOrder": 2,
    "values": {
      "delay": 2.2,
      "damage": 1
    },
    "quotes": {
      "lot0": {
        "minOrder": 3,
        "fixedCost": 25,
        "values": {
          "price": 33.96
        },
        "incremental": true
      },
      "lot1": {
        "fixedCost": 20,
        "values": {
          "price": 22.69,
          "delay": 1
        }
      }
    }
  }, {
    "name": "P83",
    "capacity": 2,
    "minOrder": 4,
    "uncertainty": {
      "capacity": 0.5
    },
    "values": {
      "delay": 2.3,
      "damage": 1
    },
    "quotes": {
      "lot0": {
        "capacity": 4,
        "values": {
          "price": 24.95
        },
        "breaks": [ {
          "from": 4,
          "unitCost": 28.06
        }, {
          "from": 6,
          "unitCost": 31.64
        } ]
      },
      "lot1": {
        "capacity": 1,
        "committed": 0,
        "locked": 1,
        "minOrder": 1,
        "values": {
          "price": 7.140000000000001
        },
        "breaks": [ {
          "from": 2,
          "unitCost": 10.809999999999999
        }, {
          "from": 3,
          "unitCost": 9.9
        } ],
        "incremental": true
      }
    }
  } ],
  "rules": {
    "maxShare": 0.5
  }
}
