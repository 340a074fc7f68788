package dev.geobridge.recipes.kotlin

import dev.geobridge.jackson.GeoBridgeModule
import dev.geobridge.jts.JtsBridge
import dev.geobridge.jts.TypedFeature
import java.io.File
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import tools.jackson.module.kotlin.jsonMapper
import tools.jackson.module.kotlin.kotlinModule
import tools.jackson.module.kotlin.readValue

data class Zone(val name: String, val floors: Int = 1)

class DataClassTest {
  private val json = """{"type":"Feature","geometry":null,"properties":{"name":"Harbour"}}"""

  @Test
  fun mapperAppliesTheDefaults() {
    val mapper = jsonMapper { addModules(kotlinModule(), GeoBridgeModule()) }
    val zone: TypedFeature<Zone> = mapper.readValue(json)

    assertEquals(Zone("Harbour", 1), zone.properties())
    assertEquals(json.replace("}}", ""","floors":1}}"""), mapper.writeValueAsString(zone))
  }

  @Test
  fun membersSkipsThem() {
    val properties = JtsBridge.standard().readFeature(json).properties()
    assertEquals(Zone("Harbour", 0), properties.toObject(Zone::class.java))
  }

  @Test
  fun pageShowsThisCode() {
    val tested = File("src/test/kotlin/DataClassTest.kt").readLines().map(String::trim)
    val page = File("../../docs/jackson.md").readText()
    val shown = page.substringAfter("```kotlin\n").substringBefore("```").lines()
    assertTrue(tested.containsAll(shown), shown.toString())
  }
}
