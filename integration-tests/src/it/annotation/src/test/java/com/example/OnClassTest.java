package com.example;

import dev.apisnapshot.junit5.ApiSnapshot;

@ApiSnapshot
class OnClassTest {}
