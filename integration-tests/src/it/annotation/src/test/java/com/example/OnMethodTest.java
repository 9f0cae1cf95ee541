package com.example;

import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.junit5.ApiSnapshot;

class OnMethodTest {
  @ApiSnapshot
  void api(PackageContext context) {
    System.out.println("The body ran for " + context.packageName());
  }
}
